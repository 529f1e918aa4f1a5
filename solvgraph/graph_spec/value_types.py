"""Which nodes and formulas hold text or dates. Inside the solver both are numbers."""

from dataclasses import replace

from solvgraph.graph_spec.graph import Graph, ValueType
from solvgraph.graph_spec.order import components
from solvgraph.graph_spec.tree import Call, Expr, Labels, Ref, Text
from solvgraph.nodes import keyed
from solvgraph.nodes import operators as op
from solvgraph.nodes.steps import BAND


def with_types(graph: Graph) -> Graph:
    """The graph in which each node has the type of its formula, unless it states a unit."""
    nodes = dict(graph.nodes)
    graph = replace(graph, nodes=nodes)
    for members in components({name: node.parents for name, node in nodes.items()}):
        for node in map(nodes.__getitem__, members):
            is_open = node.type == "number" and not (node.unit or node.choices or node.is_input)
            if node.formula and is_open and (found := type_of(graph, node.formula)) != "number":
                nodes[node.name] = replace(node, type=found)
    return graph


def carried(call: Call) -> range:
    """The positions of the arguments among which a call only picks, so that they may be text."""
    if call.is_a(op.IF):
        return range(1, 3)
    if call.is_a(op.LIST):
        return range(len(call.args))
    if call.is_a(BAND):
        return range(2, 3)
    return range(call.is_a(op.AT, op.OTHER, keyed.LOOKUP, keyed.FOR_ROWS, keyed.CELL_OR))


def type_of(graph: Graph, expr: Expr) -> ValueType:
    if isinstance(expr, Text):
        return "text"
    if isinstance(expr, Ref):
        node = graph.nodes[expr.name]
        if node.choices and all(isinstance(choice, str) for choice in node.choices):
            return "text"
        return node.type if node.type in ("text", "date") else "number"
    if isinstance(expr, Labels):
        return key_types(graph, expr.axis)[0] if graph.axis(expr.axis).is_data else "number"
    if not isinstance(expr, Call):
        return "number"
    if expr.is_a(keyed.KEY_OF) and isinstance(axis := expr.args[0], Labels):
        return key_types(graph, axis.axis)[0]
    found = [type_of(graph, expr.args[at]) for at in carried(expr)]
    if "text" in found or expr.is_a(keyed.JOIN):
        return "text"
    return "date" if set(found) == {"date"} else "number"


def key_types(graph: Graph, name: str) -> list[ValueType]:
    """Of each key by which an axis is searched. A table without keys goes by its rows' numbers."""
    axis = graph.axis(name)
    plain: ValueType = "number" if axis.numeric or axis.is_data else "text"
    return [type_of(graph, Ref(key)) for key in axis.keys] or [plain]


def is_free_text(graph: Graph, expr: Expr) -> bool:
    """Whether it is text that is not known before compiling, as a choice or a literal is."""
    settled = isinstance(expr, Text) or (
        isinstance(expr, Ref) and graph.nodes[expr.name].is_setting
    )
    return not settled and type_of(graph, expr) == "text"


def text_axis(graph: Graph, expr: Expr) -> str | None:
    """The axis that a formula stands for, if it has text labels."""
    if isinstance(expr, Call) and expr.is_a(op.OTHER):
        return text_axis(graph, expr.args[0])
    return expr.axis if isinstance(expr, Labels) and not graph.axis(expr.axis).numeric else None
