"""Finding optima of a function that is smooth only piecewise, within bounds and constraints."""
