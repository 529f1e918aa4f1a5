"""From a graph to a compiled JAX function: plan, trace, then XLA."""
