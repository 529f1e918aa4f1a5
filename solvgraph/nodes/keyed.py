"""The grammar of tables: lookups, sums by group, text and empty cells.

A graph holds these as they are written. Before compiling, the solver replaces them by the plain
gathers of `key_index.py`.
"""

import jax.numpy as jnp

from solvgraph.nodes import units
from solvgraph.nodes.function import Function, structural

LOOKUP = Function(
    "lookup",
    ("x", "key"),
    structural,
    units.like(0),
    kind="table",
    takes_more=True,
    selects=True,
    optional=(0,),
)
HAS_KEY = Function(
    "has_key",
    ("table", "key"),
    structural,
    units.unitless,
    kind="table",
    takes_more=True,
    selects=True,
    is_condition=True,
)
SUM_BY = Function("sum_by", ("x", "group"), structural, units.like(0), kind="table", selects=True)
"""The loader puts the group's keys in the place of its axis."""
FOR_ROWS = Function("for_rows", ("x", "group"), structural, units.like(0), kind="table")
"""The loader turns it into a lookup at the group's keys."""
JOIN = Function(
    "join", ("a", "b"), structural, units.unknown, kind="table", takes_more=True, selects=True
)
ONE_OF = Function("one_of", ("x", "a"), structural, units.compared, kind="table", takes_more=True)
"""The parser turns it into comparisons."""
GIVEN = Function(
    "given",
    ("x",),
    lambda x: jnp.where(jnp.isnan(x), 0.0, 1.0),
    units.unitless,
    kind="table",
    selects=True,
    optional=(0,),
    is_condition=True,
)
KEY_OF = Function("key_of", ("axis",), structural, units.unknown, "{0}", kind="table", selects=True)
"""An axis as a value that can meet the columns of a table: the key of each of its elements."""
CELL_OR = Function(
    "cell_or", ("default",), structural, units.same, kind="table", selects=True, optional=(0,)
)
"""The formula of a column that has some empty cells: the cell, or else the default."""

FUNCTIONS = (LOOKUP, HAS_KEY, SUM_BY, FOR_ROWS, JOIN, ONE_OF, GIVEN)
