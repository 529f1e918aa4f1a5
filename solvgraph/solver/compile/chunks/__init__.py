"""Running a large program in phases, its rows in chunks and its tables padded."""
