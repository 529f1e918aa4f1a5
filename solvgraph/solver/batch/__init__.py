"""Many cases of one model, a row each."""
