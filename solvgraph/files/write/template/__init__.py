"""The input files that `init` writes for a user to fill in."""
