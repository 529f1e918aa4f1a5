"""The figures that a model puts first."""

from solvgraph.errors import InputError
from solvgraph.graph_spec.graph import Graph

MOST_HEADLINES = 4


def headline_of(graph: Graph) -> tuple[str, ...]:
    """As declared, or else the single numbers among the outputs that nothing else builds on."""
    single = [n for n in graph.outputs if not (graph.nodes[n].axes or graph.nodes[n].is_setting)]
    ends = [name for name in single if not graph.edges.succ[name]]
    chosen = single if len(single) <= MOST_HEADLINES else (ends or single)[-MOST_HEADLINES:]
    return graph.layout.headline or tuple(chosen)


def chief_figure(graph: Graph) -> str:
    """The one figure to show where there is room for one: that of the tornado, or the first."""
    if not (named := (*graph.layout.tornado, *headline_of(graph))):
        raise InputError.of("no_node_named")
    return named[0]


def chief_first(graph: Graph) -> list[str]:
    """The headline figures, led by the chief one."""
    return sorted(headline_of(graph), key=lambda name: name != chief_figure(graph))
