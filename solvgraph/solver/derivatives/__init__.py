"""Derivatives of any node by any other. `jacobian` and `hessian` are the ways in."""
