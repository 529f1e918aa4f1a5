"""Running a traced function: compiled by XLA and cached, or carried out in NumPy."""
