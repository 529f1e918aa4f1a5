"""The YAML of a model file: its tree with positions, its keys, and reading their values."""
