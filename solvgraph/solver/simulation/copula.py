"""The normal copula: one correlation matrix over the elements of several random nodes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import networkx as nx
import numpy as np

from solvgraph.errors import InputError
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.elements import element_names
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.shapes import axes_of, block_axes
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message, joined
from solvgraph.solver.compile.plan import HIDDEN

ROUNDING = 1e-10


@dataclass(frozen=True)
class Link:
    """The correlations between the elements of two random nodes, or of one with itself."""

    node: str
    partner: str
    formula: Node
    """Along the axes of the node, then those of the partner."""


@dataclass(frozen=True, eq=False)
class Copula:
    members: tuple[str, ...]
    links: tuple[Link, ...]

    @property
    def name(self) -> str:
        return f"{self.members[0]}{HIDDEN}copula"


def owner_of(name: str) -> str:
    """The model's own node behind a hidden one."""
    return name.partition(HIDDEN)[0]


def draw_name(name: str) -> str:
    """The leaf that holds the standard normal draw behind a random node."""
    return f"{name}{HIDDEN}draw"


def random_nodes(graph: Graph) -> dict[str, Node]:
    """By the model's names. One that is shifted for a derivative has taken a hidden name."""
    return {owner_of(name): node for name, node in graph.nodes.items() if node.is_random}


def links_of(graph: Graph) -> list[Link]:
    """A pinned node is no longer random, and has none."""
    random, links = random_nodes(graph), []
    for name, node in graph.nodes.items():
        for partner, formula in node.correlations:
            if other := random.get(partner):
                hidden, axes = f"{name}{HIDDEN}with.{partner}", block_axes(node, other)
                links.append(Link(name, other.name, Node(hidden, node.place, formula, axes)))
    return links


def copulas(graph: Graph) -> list[Copula]:
    """The sets of random nodes that correlations join."""
    links, order = links_of(graph), list(graph.nodes)
    return [
        Copula(
            tuple(sorted(members, key=lambda name: order.index(owner_of(name)))),
            tuple(link for link in links if link.node in members),
        )
        for members in nx.connected_components(nx.Graph((k.node, k.partner) for k in links))
    ]


def rows_of(graph: Graph, copula: Copula) -> dict[str, slice]:
    """Where each member's elements stand in the matrix."""
    rows, first = {}, 0
    for name in copula.members:
        rows[name] = slice(first, first := first + math.prod(graph.shape(graph.nodes[name].axes)))
    if first > limits.COPULA_SIZE:
        raise _refusal(graph, copula, "copula_too_large", count=first, most=limits.COPULA_SIZE)
    return rows


def matrix_of(graph: Graph, copula: Copula, values: Mapping[str, Floats]) -> Floats:
    """The dual correlation matrix, from the dual values of the links."""
    rows = rows_of(graph, copula)
    size = rows[copula.members[-1]].stop
    matrix = np.zeros((max(len(values[link.formula.name]) for link in copula.links), size, size))
    matrix[0] = np.eye(size)
    for link in copula.links:
        own, partner, dual = rows[link.node], rows[link.partner], values[link.formula.name]
        block = np.array(dual).reshape(len(dual), own.stop - own.start, -1)
        assert link.formula.formula is not None
        if link.node == link.partner and not axes_of(graph, link.formula.formula):
            # One number stands for every pair of different elements.
            block = np.where(np.eye(len(block[0])), matrix[: len(dual), own, own], block)
        matrix[: len(dual), partner, own] = block.swapaxes(1, 2)
        matrix[: len(dual), own, partner] = block
    return matrix


def factor_of(graph: Graph, copula: Copula, matrix: Floats) -> Floats | None:
    """The dual lower triangle L with L Lᵀ = matrix, or None where nothing is correlated.

    Unlike eigenvectors, it moves smoothly with the matrix, as common random numbers need.
    """
    correlations, directions = matrix[0], matrix[1:]
    if np.array_equal(correlations, np.eye(len(correlations))) and not directions.any():
        return None
    _refuse_invalid(graph, copula, correlations)
    lower = _cholesky(correlations)
    if not directions.any():
        return lower[None]
    if not np.diagonal(lower).all():
        # At a singular matrix the factor's slope is infinite.
        moved = directions.any(axis=(1, 2), keepdims=True)
        return np.concatenate([lower[None], np.where(moved, np.nan, directions)])
    inverse = np.linalg.inv(lower)
    halved = np.tril(np.ones_like(lower)) - np.eye(len(lower)) / 2
    return np.concatenate([lower[None], lower @ (inverse @ directions @ inverse.T * halved)])


def _cholesky(matrix: Floats) -> Floats:
    """NumPy's refuses a singular matrix, such as that of two perfectly correlated risks."""
    lower = np.zeros_like(matrix)
    for j in range(len(matrix)):
        column = matrix[j:, j] - lower[j:, :j] @ lower[j, :j]
        if column[0] > ROUNDING:
            lower[j:, j] = column / math.sqrt(column[0])
    return lower


def _refuse_invalid(graph: Graph, copula: Copula, matrix: Floats) -> None:
    faults = (
        (~(np.abs(matrix) <= 1 + ROUNDING), Message("remedies.correlation_range")),
        (
            np.diag(np.abs(np.diagonal(matrix) - 1) > ROUNDING),
            Message("remedies.correlation_diagonal"),
        ),
        (np.abs(matrix - matrix.T) > ROUNDING, Message("remedies.correlation_symmetry")),
    )
    for wrong, remedy in faults:
        if wrong.any():
            row, column = np.argwhere(wrong)[0]
            names = [name for member in copula.members for name in element_names(graph, member)]
            raise _refusal(
                graph,
                copula,
                "invalid_correlation",
                first=names[row],
                second=names[column],
                value=matrix[row, column],
                remedy=remedy,
            )
    if (smallest := np.linalg.eigvalsh(matrix)[0]) < -ROUNDING:
        behind = graph.upstream(name for link in copula.links for name in link.formula.parents)
        inputs = ", ".join(name for name in graph.inputs if name in behind)
        raise _refusal(
            graph,
            copula,
            "not_semi_definite",
            members=joined(copula.members, Message("words.and")),
            smallest=smallest,
            inputs=f" ({inputs})" if inputs else "",
        )


def _refusal(graph: Graph, copula: Copula, code: str, **arguments: object) -> InputError:
    node = graph.nodes[copula.links[0].node]
    return InputError.of(code, node.place, node.name, **arguments)
