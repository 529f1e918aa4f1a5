"""Newton's method and a bracketed search, written out in cells."""
