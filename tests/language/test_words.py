"""All words come from the language files, and each language has all of them."""

import ast
import pickle
import re
import shutil
import string
import subprocess
import sys
from pathlib import Path

import pytest

import solvgraph
from solvgraph.errors import InputError
from solvgraph.language.language_files import ENGLISH, LANGUAGES, entries, entry
from solvgraph.language.messages import Message, listed
from solvgraph.language.wording import Citation

PACKAGE = Path(solvgraph.__file__).parent
SOURCES = {path: ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py")}
OTHERS = [lang for lang in LANGUAGES if lang != ENGLISH]


def slots(text):
    parts = string.Formatter().parse(text) if isinstance(text, str) else ()
    return {name for _, name, *_ in parts if name is not None}


@pytest.mark.parametrize("lang", OTHERS)
def test_a_language_has_every_word_with_the_same_slots(lang):
    english, own = entries(ENGLISH), entries(lang)
    assert own.keys() ^ english.keys() == set()
    assert [code for code in english if slots(english[code]) != slots(own[code])] == []


@pytest.mark.parametrize("lang", OTHERS)
def test_one_english_word_has_one_form(lang):
    shown = ("words", "page", "picture", "steering", "template", "workbook", "caption")
    forms = {}
    for code, text in entries(ENGLISH).items():
        if code.startswith(shown):
            forms.setdefault(text, set()).add(entry(lang, code))
    assert {text: own for text, own in forms.items() if len(own) > 1} == {}


def calls(*names):
    """Each call of these functions whose first text is written out, with that code."""
    for tree in SOURCES.values():
        for call in (each for each in ast.walk(tree) if isinstance(each, ast.Call)):
            name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
            first = next((a for a in call.args[:3] if isinstance(a, ast.Constant)), None)
            if name in names and first and isinstance(first.value, str):
                yield first.value, call


def test_every_problem_has_its_words_and_their_arguments():
    known, wrong = entries(ENGLISH), []
    for code, call in calls("Problem", "of", "_refusal", "_wrong", "not_reached"):
        if getattr(getattr(call.func, "value", None), "id", "") == "Dimension":
            continue
        given = {each.arg for each in call.keywords}
        remedy = "" if "remedy" in given else known.get(f"problems.{code}.remedy", "{missing}")
        needed = slots(known.get(f"problems.{code}.cause", "{missing}") + remedy)
        wrong += [code] * (None not in given and not needed <= given)
    assert wrong == []


def test_every_message_has_its_words_and_their_arguments():
    known, wrong = entries(ENGLISH), []
    for code, call in calls("Message"):
        given = {each.arg for each in call.keywords} | set(map(str, range(len(call.args) - 1)))
        text = known.get(f"{code}.other") or entry(ENGLISH, code)
        wrong += [code] * (None not in given and not slots(text) <= given)
    assert wrong == []


def test_no_problem_or_warning_is_left_unused():
    parts = (each for tree in SOURCES.values() for each in ast.walk(tree))
    written = {each.value for each in parts if isinstance(each, ast.Constant)}
    codes = (code.split(".")[:2] for code in entries(ENGLISH))
    sections = ("problems", "warnings", "remedies", "reasons")
    assert [c for c in codes if c[0] in sections and not {c[1], ".".join(c)} & written] == []


def test_no_source_file_asks_which_language_it_is_in():
    asking = re.compile(r"""["']de["'](?!\.$)""", re.MULTILINE)
    code = {path: re.sub(r'(?s)""".*?"""', "", path.read_text("utf-8")) for path in SOURCES}
    assert [path.name for path, text in code.items() if asking.search(text)] == []


@pytest.mark.parametrize("name", solvgraph.models())
def test_a_bundled_model_has_all_its_words_in_every_language(name):
    graph = solvgraph.load(name)._graph
    nodes, axes = graph.nodes.values(), graph.axes.values()
    wordings = {f"note on {node.name}": node.note for node in nodes if node.note}
    wordings |= {node.name: node.label for node in graph.inputs.values()}
    wordings |= {axis.name: axis.label for axis in axes}
    words = [label for axis in axes if not axis.labels_from for label in axis.labels]
    words += [choice for node in graph.inputs.values() for choice in node.choices]
    wordings |= {word: graph.titles.get(word) for word in words if isinstance(word, str)}
    lacking = [
        key for key, text in wordings.items() if not text or len(text.texts) < len(LANGUAGES)
    ]
    assert lacking == []


def test_a_message_is_english_text_that_keeps_its_other_languages():
    message = pickle.loads(pickle.dumps(listed([Message("words.figure", 1.5), "b", "c"], most=1)))
    assert message == "1.5 and 2 more"
    assert message.text("de") == "1,5 und 2 weitere"


def test_a_source_follows_the_language_but_a_title_stays():
    source = Citation.of(en="Table of Lives, Sections 2 and 3; DR Article 39, as amended")
    german = "Table of Lives, Abschnitte 2 und 3; DR Artikel 39, in der geänderten Fassung"
    assert source.text("de") == german


def test_a_problem_has_a_code():
    with pytest.raises(InputError) as caught:
        solvgraph.load("simple_solvency").check({"asset_duraton": 9, "equity_quota": 30})
    assert [each.code for each in caught.value.problems] == ["unknown_input", "out_of_range"]


@pytest.mark.parametrize(
    ("args", "said"),
    [
        ("run simple_solvency --set asset_duraton=9", "Meinten Sie 'asset_duration'?"),
        ("run simple_solvency --set equity_quota=30,5", "30,5 liegt außerhalb des Wertebereichs"),
        ("run simple_solvency --sett x=1", "Fehler: es gibt keine Option '--sett'. Meinten Sie"),
        ("sens simple_solvency", "Fehler: --of fehlt."),
        ("check simple_solvency --set assets=25000", "Warnung: Ihre Beträge sind mit Zahlen"),
        ("check simple_solvency --company Muster", "Für Muster fehlen"),
        ("run --help", "Eine berechnete Größe auf einem Wert festhalten."),
    ],
)
def test_the_command_line_answers_in_german(cli, args, said):
    done = cli(*args.split(), "--lang", "de")
    assert said in " ".join((done.out + done.err).split())
    assert not re.search(r"\b(Error|Warning|Usage|the|Give)\b", done.out + done.err)


def test_a_batch_is_written_in_german(cli, tmp_path):
    model, table, out = tmp_path / "m.yaml", tmp_path / "cases.csv", tmp_path / "out.csv"
    model.write_text("inputs: {x: 1}\nnodes: {y: x / 4}\n")
    table.write_text("x\n1\nabc\n")
    assert cli("batch", model, table, "--out", out, "--lang", "de").status == 0
    _, good, bad = out.read_text("utf-8-sig").splitlines()
    assert good == "1;0,25;ok"
    assert "Zelle A3, x: 'abc' ist keine Zahl" in bad


def test_a_third_language_needs_one_folder(tmp_path):
    copy = shutil.copytree(PACKAGE, tmp_path / "solvgraph", ignore=shutil.ignore_patterns("*.pyc"))
    for path in shutil.copytree(copy / "language" / "en", copy / "language" / "fr").iterdir():
        french = path.read_text("utf-8").replace("Did you mean", "Vouliez-vous dire")
        path.write_text(french, "utf-8")
    (tmp_path / "m.yaml").write_text("inputs: {rate: {default: 1, label: {fr: Taux}}}\n")
    call = [sys.executable, "-m", "solvgraph", "check", "m.yaml", "--lang", "fr"]
    done = subprocess.run(
        [*call, "--set", "Taux=2", "--set", "rat=1"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stderr.splitlines() == [
        "Error: --set rat=1: unknown input 'rat'. Vouliez-vous dire 'rate'?"
    ]
