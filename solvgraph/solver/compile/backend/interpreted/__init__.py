"""Carrying out a traced function in NumPy, where compiling would take longer than all its calls."""
