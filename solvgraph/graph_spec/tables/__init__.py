"""From the records of tables to the numbers, axes and indexes of one case."""
