"""Derivatives of figures that are estimated from random paths."""
