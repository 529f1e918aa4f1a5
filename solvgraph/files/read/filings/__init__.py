"""Filled-in reporting forms, whose cells go by row and column code."""
