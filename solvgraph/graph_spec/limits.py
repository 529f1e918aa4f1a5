"""Limits well above real use. Past them a file is refused at once."""

FILE_BYTES = 10_000_000
YAML_DEPTH = 50
YAML_ALIASES = 1_000
YAML_VALUES = 1_000_000
"""Values in one file, with every alias expanded."""
FORMULA_CHARACTERS = 20_000
FORMULA_DEPTH = 100
MODULE_DEPTH = 20
NODES = 50_000
"""Inputs, nodes and checks, with every module expanded."""
AXIS_LENGTH = 10_000_000
NODE_ELEMENTS = 50_000_000
"""Of an input, and of all nodes together where each is kept. A computed node may have more."""
PATHS = 50_000_000
COPULA_SIZE = 2_000
"""Random numbers joined in one copula."""
