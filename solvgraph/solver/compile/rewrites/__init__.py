"""Rewrites of a graph with large arrays that keep its values and lower its cost."""
