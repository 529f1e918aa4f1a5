"""Expanding a model and the modules that it uses into one flat graph."""

from dataclasses import replace

from solvgraph.errors import ModelError, Problems, suggest
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.forms import read_forms
from solvgraph.graph_spec.graph import Axis, Check, Graph, Node, label_text
from solvgraph.graph_spec.implied_checks import parameter_checks, range_check
from solvgraph.graph_spec.layout import read_layout, read_number
from solvgraph.graph_spec.load import definitions
from solvgraph.graph_spec.load.grouping import group_boxes, group_titles, read_modules
from solvgraph.graph_spec.load.instances import Instance, bind_columns, bound_columns, define_tables
from solvgraph.graph_spec.load.model_files import SHADOWED, ModelFile
from solvgraph.graph_spec.load.scope import Namespace, Scope
from solvgraph.graph_spec.load.table_definitions import (
    columns_of,
    read_rows,
)
from solvgraph.graph_spec.syntax import fields
from solvgraph.graph_spec.syntax.yaml_tree import Item
from solvgraph.graph_spec.usual_questions import read_questions

_SECTIONS = ("inputs", "random", "nodes")


def flatten(source: ModelFile) -> Graph:
    """Names are resolved here. Axes, units and recursions are checked on the result."""
    _refuse_excess(source)
    problems = Problems(ModelError)
    root = Scope(
        Namespace(set(), {}, {}, set()), time=fields.optional_text(source.keys.get("time"))
    )
    instances = _declare(Instance(source, root, root), problems)
    problems.raise_any()
    axes = _axes(instances, problems)
    problems.raise_any()
    times = {each.scope.axis_name(each.scope.time) for each in instances if each.scope.time}
    axes = {name: replace(axis, is_time=name in times) for name, axis in axes.items()}

    labels = {name: tuple(map(label_text, axis.labels)) for name, axis in axes.items()}
    nodes: dict[str, Node] = {}
    checks: list[Check] = []
    for instance in instances:
        define_tables(instance, axes, labels, nodes, checks, problems)
    for instance in instances:
        bind_columns(instance, labels, nodes, problems)
        _define(instance, labels, nodes, checks, problems)
    graph = Graph(
        source.name,
        nodes,
        axes,
        {check.name: check for check in checks},
        aliases=root.names.aliases,
        modules=read_modules(instances[1:], problems),
        groups=group_titles(instances),
        boxes=group_boxes(instances, problems),
        forms=read_forms(source.section("forms"), source.section("cells"), root.node, problems),
        title=fields.wording(source.keys.get("title")),
        source=fields.citation(source.keys.get("source")),
    )
    with problems.at():
        graph = _with_presentation(_with_titles(graph, instances), source, root)
    problems.raise_any()
    return graph


def _refuse_excess(source: ModelFile) -> None:
    sizes: dict[int, int] = {}

    def size(each: ModelFile) -> int:
        if id(each) not in sizes:
            own = sum(len(each.section(key)) for key in (*_SECTIONS, "checks", "use"))
            sizes[id(each)] = own + sum(map(size, each.uses.values()))
        return sizes[id(each)]

    if size(source) > limits.NODES:
        place = next(iter(source.keys.values())).place
        raise ModelError.of("too_many_nodes", place, most=limits.NODES)


def _declare(instance: Instance, problems: Problems) -> list[Instance]:
    """Enter the names of an instance and of all below it."""
    source, scope = instance.source, instance.scope
    scope.names.nodes.update(scope.qualified(n) for key in _SECTIONS for n in source.section(key))
    scope.names.axes.update(map(scope.axis_name, source.section("axes")))
    for name, item in source.section("tables").items():
        table = scope.axis_name(name)
        scope.names.tables.add(table)
        scope.names.axes.add(table)
        scope.names.nodes.update([table, *(f"{table}.{column}" for column in columns_of(item))])
    found = [instance]
    for name, item in source.section("use").items():
        use, used = fields.entries(item, "model"), source.uses[name]
        renamed = {**(scope.renamed_axes or {})}
        for axis, to in fields.entries(use.get("axes")).items():
            renamed[axis] = scope.axis_name(fields.text(to))
        tables = used.tables()
        for table, to in fields.entries(use.get("with")).items():
            if table in tables and "." not in table:
                renamed[table] = scope.axis_name(fields.text(to))
        time = fields.optional_text(used.keys.get("time"))
        group = fields.optional_text(use.get("group")) or instance.group
        own = Scope(scope.names, f"{scope.prefix}{name}.", renamed, time)
        bound = {n: instance.bound[n] for n in source.exposed(name) if n in instance.bound}
        bound |= {n: (formula, scope) for n, formula in fields.entries(use.get("with")).items()}
        inner = Instance(used, own, scope, use, group, bound)
        scope.names.nodes.update(own.prefix + column for column in bound_columns(inner))
        _link(inner, problems)
        found += _declare(inner, problems)
    return found


def _link(instance: Instance, problems: Problems) -> None:
    """Apply `with`, `inherit` and `expose`, as far as they concern names."""
    source, scope, caller, use = instance.source, instance.scope, instance.caller, instance.use
    inputs, bound = source.section("inputs"), fields.entries(use.get("with"))
    for name in bound.keys() - source.bindable():
        remedy = suggest(name, sorted(source.bindable()))
        problems.add(
            "module_lacks_input", bound[name].place, model=source.name, name=name, remedy=remedy
        )
    if fields.flag(use.get("inherit")):
        apart = set(map(fields.text, fields.items(use.get(SHADOWED))))
        for name in inputs.keys() - instance.bound.keys() - apart:
            if caller.knows(name):
                scope.names.inherited[scope.prefix + name] = caller.qualified(name)
    own = {name for key in _SECTIONS for name in source.section(key)}
    own.update(name for each in source.uses for name in source.exposed(each))
    for item in fields.items(use.get("expose")):
        name = fields.text(item)
        if name in source.tables():
            continue
        if name not in own:
            problems.add(
                "module_lacks_node",
                item.place,
                model=source.name,
                name=name,
                remedy=suggest(name, own),
            )
        elif caller.knows(name):
            problems.add("exposed_twice", item.place, name=name)
        else:
            scope.names.aliases[scope.prefix + name] = caller.qualified(name)
            scope.names.nodes.add(caller.qualified(name))


def _axes(instances: list[Instance], problems: Problems) -> dict[str, Axis]:
    """Axes are shared by name, so that the nodes of different modules can be combined."""
    axes: dict[str, Axis] = {}
    for instance in instances:
        for local, item in instance.source.section("tables").items():
            with problems.at(item.place, local):
                rows = read_rows(instance.scope.axis_name(local), item)
                first = axes.setdefault(rows.name, rows)
                if rows.keys and rows.keys != first.keys:
                    raise ModelError.of("axis_differs", place=first.place, axis=local)
    for instance in instances:
        for local, item in instance.source.section("axes").items():
            name = instance.scope.axis_name(local)
            if name in axes and local in (instance.scope.renamed_axes or {}):
                continue
            with problems.at(item.place, local):
                axis = definitions.read_axis(name, item, instance.scope)
                first = axes.setdefault(name, axis)
                if replace(axis, place=first.place, label=first.label) != first:
                    raise ModelError.of("axis_differs", place=first.place, axis=local)
    return axes


def _define(
    instance: Instance,
    labels: definitions.AxisLabels,
    nodes: dict[str, Node],
    checks: list[Check],
    problems: Problems,
) -> None:
    source, scope, bound = instance.source, instance.scope, instance.bound
    for section in _SECTIONS:
        for local, item in source.section(section).items():
            name = scope.qualified(local)
            with problems.at(item.place, local):
                if section == "inputs":
                    node = definitions.read_input(name, item, scope)
                elif section == "random":
                    node = definitions.read_random(name, item, scope)
                    checks += parameter_checks(node)
                else:
                    node = definitions.read_node(name, item, scope, labels)
                if scope.prefix + local in scope.names.inherited:
                    checks += _inherited_range(node, nodes.get(name))
                    continue
                if local in bound:
                    node = definitions.bind_input(node, *bound[local], labels)
                if node.formula is not None:
                    checks += range_check(node)
                definitions.refuse_stray_distributions(node, section == "random")
                nodes[name] = node if node.group else replace(node, group=instance.group)
    for local, item in source.section("checks").items():
        with problems.at(item.place, local):
            checks.append(definitions.read_check(scope.prefix + local, item, scope))


def _inherited_range(own: Node, theirs: Node | None) -> list[Check]:
    same = theirs is not None and (theirs.minimum, theirs.maximum) == (own.minimum, own.maximum)
    checks = [] if same else range_check(own)
    return [replace(check, name=f"{own.module}.{check.name}") for check in checks]


def _with_titles(graph: Graph, instances: list[Instance]) -> Graph:
    """The words for labels and choices come from every module, and the caller's win."""
    sections = (
        fields.entries(each.source.section("layout").get("titles")) for each in instances[::-1]
    )
    titles = {
        word: text
        for own in sections
        for word, item in own.items()
        if (text := fields.wording(item))
    }
    axes = {name: replace(axis, titles=titles) for name, axis in graph.axes.items()}
    choices = (replace(node, titles=titles) for node in graph.nodes.values() if node.choices)
    return replace(graph.with_nodes(choices), axes=axes, titles=titles)


def _with_presentation(graph: Graph, source: ModelFile, scope: Scope) -> Graph:
    def module(item: Item) -> str:
        name = fields.text(item)
        if name not in graph.modules:
            raise ModelError.of(
                "unknown_module", item.place, name=name, remedy=suggest(name, graph.modules)
            )
        return name

    def inputs_of(item: Item) -> tuple[str, ...]:
        name, known = fields.text(item), {n.group for n in graph.nodes.values() if n.group}
        if name not in known:
            raise ModelError.of("unknown_group", item.place, name=name, remedy=suggest(name, known))
        return tuple(n for n, node in graph.inputs.items() if node.group == name and not node.table)

    def listed(key: str) -> tuple[str, ...]:
        return tuple(map(scope.node, fields.items(source.keys.get(key))))

    layout = read_layout(
        source.keys.get("layout"), scope.node, module, graph.nodes, inputs_of, graph.titles
    )
    asked = source.section("layout").get("questions")
    layout = replace(layout, questions=read_questions(asked, scope.node, scope.formula))
    numbers = [
        name for name, node in graph.nodes.items() if not (node.choices or node.type == "table")
    ]
    own = [*source.section("nodes"), *source.section("random")] or numbers
    optional = listed("optional_outputs")
    named = (*(listed("outputs") or layout.nodes or own), *layout.nodes)
    outputs = tuple(name for name in dict.fromkeys(named) if name not in optional)
    if not outputs:
        place = next(iter(source.keys.values())).place
        raise ModelError.of("nothing_to_compute", place)
    paths = int(read_number(source.keys["paths"])) if "paths" in source.keys else graph.paths
    return replace(graph, outputs=outputs, optional=optional, layout=layout, paths=paths)
