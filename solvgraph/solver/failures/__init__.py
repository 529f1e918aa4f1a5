"""Finding the node, the row and the cause behind a result that has no value."""
