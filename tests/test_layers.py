"""Imports follow the flow of data, each name has one home, and the public surface stays small."""

import ast
from collections import Counter
from pathlib import Path

import networkx as nx

import solvgraph

PACKAGE = Path(solvgraph.__file__).parent
MANUAL = Path(__file__).parent.parent / "docs"
LAYERS = [
    *("language", "errors", "warning", "progress", "store", "access"),
    *("nodes", "graph_spec", "solver", "files", "viz", "api", "server", "cli"),
]
TREES = {
    path.relative_to(PACKAGE).with_suffix("").parts: ast.parse(path.read_text(encoding="utf-8"))
    for path in PACKAGE.rglob("*.py")
}


def imports():
    """Pairs of modules, wherever in the first the import stands."""
    for module, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("solvgraph"):
                base = tuple(node.module.split(".")[1:])
                named = [(*base, each.name) for each in node.names]
                yield from ((module, each) for each in (base, *named) if each in TREES)


def test_no_layer_imports_a_later_one():
    rank = {layer: place for place, layer in enumerate(LAYERS)}
    pairs = ((a, b) for a, b in imports() if not a[0].startswith("__"))
    assert [(a, b) for a, b in pairs if rank[a[0]] < rank[b[0]]] == []


def test_no_files_or_folders_import_each_other_in_a_circle():
    """Within each folder, a subfolder counts as one."""
    edges = nx.DiGraph()
    for a, b in imports():
        depth = next((n for n in range(len(a)) if a[: n + 1] != b[: n + 1]), None)
        if depth is not None:
            edges.add_edge("/".join(a[: depth + 1]), "/".join(b[: depth + 1]))
    assert [group for group in nx.strongly_connected_components(edges) if len(group) > 1] == []


def test_no_two_modules_share_a_name():
    names = Counter(module[-1] for module in TREES if module[-1] != "__init__")
    assert [name for name, count in names.items() if count > 1] == []


def test_no_two_classes_share_a_name():
    classes = (node for tree in TREES.values() for node in tree.body)
    names = Counter(node.name for node in classes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_the_bundled_models_are_yaml_and_their_tables():
    files = (path for path in (PACKAGE / "models").rglob("*") if path.is_file())
    assert {path.suffix for path in files} <= {".yaml", ".csv"}


def test_every_public_name_is_in_the_manual():
    manual = (MANUAL / "api.md").read_text(encoding="utf-8")
    methods = [name for name in dir(solvgraph.Model) if not name.startswith("_")]
    assert [name for name in [*solvgraph.__all__, *methods] if f"`{name}" not in manual] == []
