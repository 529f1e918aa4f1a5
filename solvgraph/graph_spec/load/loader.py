"""From a model file to a checked graph."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from solvgraph import store
from solvgraph.errors import ModelError, Problems
from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.case import default_value
from solvgraph.graph_spec.company import model_for
from solvgraph.graph_spec.consistency import check_text, check_units
from solvgraph.graph_spec.graph import Axis, Check, Graph
from solvgraph.graph_spec.implied_checks import length_check
from solvgraph.graph_spec.levers import check_levers
from solvgraph.graph_spec.load.flatten import flatten
from solvgraph.graph_spec.load.model_files import Reader, digest_of, locate, shown_name
from solvgraph.graph_spec.look_backs import check_distances, look_back_checks
from solvgraph.graph_spec.order import check_structure, components
from solvgraph.graph_spec.shapes import shaped, with_axes
from solvgraph.graph_spec.specialise import specialise
from solvgraph.graph_spec.syntax.yaml_tree import read_model_file
from solvgraph.graph_spec.tables.table_stages import check_stages
from solvgraph.graph_spec.tree import Labels, Ref, calls, references, walk
from solvgraph.graph_spec.values import Given, checked_labels
from solvgraph.nodes.library import taken_over
from solvgraph.progress import activity


def load_graph(model: str | Path) -> Graph:
    """Read a bundled model or a file, and report all that is wrong with it."""
    path = locate(model)
    key = ("graph", str(path), str(path.resolve()), *taken_over())
    digests, graph = store.fetch(key) or ({}, None)
    with suppress(ModelError):
        if isinstance(graph, Graph) and all(
            digest_of(read_model_file(f)) == digests[f] for f in digests
        ):
            return graph
    reader = Reader()
    with activity("loading"):
        graph = _checked(flatten(reader.read(path)))
    files = tuple((shown_name(file), digest) for file, digest in reader.digests.items())
    graph = replace(graph, files=files)
    if not _calls_registered(graph):
        store.keep(key, (reader.digests, graph))
    return graph


def _checked(graph: Graph) -> Graph:
    problems = Problems(ModelError)
    graph = _with_settings(_with_measured_axes(_with_label_inputs(graph, problems)), problems)
    problems.raise_any()
    graph = with_axes(graph, problems)
    problems.raise_any()
    _check_formulas(graph, problems)
    checks = {name: _with_guards(graph, check) for name, check in graph.checks.items()}
    checks |= {check.name: check for check in look_back_checks(graph)}
    graph = _with_measures(replace(graph, checks=checks), problems)
    check_stages(graph, problems)
    problems.raise_any()
    _check_defaults(graph, problems)
    problems.raise_any()
    if others := [node.otherwise for node in graph.inputs.values() if node.otherwise]:
        named = model_for(graph, About("any company"))
        if any(each.formula is not None for each in others):
            _check_formulas(named, problems)
        _check_defaults(named, problems)
        problems.raise_any()
    return graph


def _check_formulas(graph: Graph, problems: Problems) -> None:
    _check_cells(graph, problems)
    _check_sources_of_dates(graph, problems)
    for check in graph.checks.values():
        if check.shows and (not check.warning or any(graph.nodes[n].axes for n in check.shows)):
            problems.add("shows", check.place, check.name)
    check_levers(graph, problems)
    check_text(graph, problems)
    check_units(graph, problems)
    check_structure(graph, problems)
    problems.raise_any()


def _check_cells(graph: Graph, problems: Problems) -> None:
    """A cell of a form holds one number."""
    for cell, name in graph.forms.given.items():
        if not (node := graph.nodes[name]).is_input or node.axes or node.choices:
            problems.add("cell_input_not_single", node.place, name, cell=cell)
    for cell, content in graph.forms.computed.items():
        node = graph.nodes[content.node]
        labels = graph.axis(node.axes[0]).labels if len(node.axes) == 1 else ()
        if (node.axes or content.label) and content.label not in labels:
            problems.add("cell_not_single", node.place, node.name, cell=cell)


def _check_sources_of_dates(graph: Graph, problems: Problems) -> None:
    for columns in graph.tables.values():
        for node in (each for each in columns.values() if each.dates_of):
            source = columns.get(node.dates_of or "")
            if not (source and source.type == "date_or_years" and node.type == "date"):
                problems.add("dates_of", node.place, node.name, name=node.dates_of)


def _calls_registered(graph: Graph) -> bool:
    in_checks = (each.function.kind for c in graph.checks.values() for each in calls(c.formula))
    return "registered" in in_checks or any("registered" in n.kinds for n in graph.nodes.values())


def _with_label_inputs(graph: Graph, problems: Problems) -> Graph:
    """An input that labels an axis runs along it, and its default tells numbers from text."""
    axes, nodes = dict(graph.axes), dict(graph.nodes)
    for name, axis in graph.axes.items():
        if axis.labels_from is None:
            continue
        chain = [nodes[axis.labels_from]]
        while isinstance(formula := chain[-1].formula, Ref) and nodes[formula.name] not in chain:
            chain.append(nodes[formula.name])
        origin = chain[-1]
        with problems.at(axis.place, name):
            if not isinstance(origin.default, list):
                raise ModelError.of("not_a_label_list", name=origin.name)
            numeric = all(isinstance(each.value, float) for each in origin.default)
            labels = checked_labels(origin, Given(origin.default, origin.place), numeric)
            axes[name] = replace(axis, labels=labels, numeric=numeric)
            nodes |= {n.name: replace(n, axes=(name,), is_setting=True) for n in chain}
    return replace(graph, axes=axes, nodes=nodes)


def _with_measured_axes(graph: Graph) -> Graph:
    """An axis whose ends need the values along another axis is measured anew for each case."""

    def is_measured(axis: Axis) -> bool:
        nodes = [graph.nodes[name] for name in graph.upstream(axis.settings)]
        parts = (
            part
            for f in (*(axis.span or ()), *(f for n in nodes for f in n.formulas))
            for part in walk(f)
        )
        counts = any(isinstance(part, Labels) and graph.axis(part.axis).is_data for part in parts)
        return counts or any(node.axes and not node.is_setting for node in nodes)

    axes = {
        name: replace(axis, kind="measured") if axis.span and is_measured(axis) else axis
        for name, axis in graph.axes.items()
    }
    return replace(graph, axes=axes)


def _with_measures(graph: Graph, problems: Problems) -> Graph:
    """The ends of the measured axes as checked formulas, each axis with a check of its length."""
    axes, checks = dict(graph.axes), dict(graph.checks)
    for name, axis in graph.axes.items():
        if axis.kind == "measured" and axis.span:
            with problems.at(axis.place, name):
                (first, of_first), (last, of_last) = (shaped(graph, end) for end in axis.span)
                if of_first or of_last:
                    raise ModelError.of("end_along_axis", axis=(of_first or of_last)[0])
                axes[name] = replace(axis, span=(first, last))
                if (check := length_check(graph, axis)).guards:
                    checks[check.name] = check
    return replace(graph, axes=axes, checks=checks)


def _with_settings(graph: Graph, problems: Problems) -> Graph:
    """Mark what must be known before compiling: axis lengths, and conditions on choices alone."""
    ends = (
        name
        for axis in graph.axes.values()
        if axis.span and axis.kind == "plain"
        for name in axis.settings
    )
    settings = graph.upstream(ends) | {name for name, n in graph.nodes.items() if n.is_setting}
    for members in components({name: node.parents for name, node in graph.nodes.items()}):
        node = graph.nodes[members[0]]
        if (len(members) > 1 or node.name in node.parents) and settings.intersection(members):
            problems.add("setting_on_cycle", node.place, node.name)
        functions = [each.function for formula in node.formulas for each in calls(formula)]
        if (
            node.parents
            and functions
            and all(each.is_logic for each in functions)
            and not (node.axes or node.is_input)
            and all(name in settings and not graph.nodes[name].axes for name in node.parents)
            and not any(isinstance(part, Labels) for f in node.formulas for part in walk(f))
        ):
            settings.add(node.name)
    return graph.with_nodes(replace(graph.nodes[name], is_setting=True) for name in settings)


def _with_guards(graph: Graph, check: Check) -> Check:
    """By default a check guards the computed nodes that it names, or else the inputs."""
    named = references(check.formula)
    computed = tuple(name for name in named if not graph.nodes[name].is_input)
    return replace(check, guards=check.guards or computed or named)


def _check_defaults(graph: Graph, problems: Problems) -> None:
    leaves = [node for node in graph.inputs.values() if node.formula is None]
    leaves = [
        n
        for n in leaves
        if n.name not in graph.tables and all(graph.axis(a).kind == "plain" for a in n.axes)
    ]
    if any(node.is_setting and node.default is None for node in leaves):
        return
    with problems.at():
        specialised = specialise(graph, frozenset(), frozenset())
        check_distances(specialised, problems)
        for node in leaves:
            if node.default is not None:
                with problems.at(node.place, node.name):
                    default_value(specialised, node.name)
