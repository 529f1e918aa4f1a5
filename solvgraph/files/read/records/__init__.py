"""Reading the tables of a model, one record a row, from files and from Python."""
