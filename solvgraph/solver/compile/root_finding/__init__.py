"""Newton's method and bracketing on plain arrays, and the choice among several solutions."""
