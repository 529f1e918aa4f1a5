"""An error in a cell is never taken for an empty cell, in any format."""

import io
import struct
import subprocess
import zipfile

import pytest
import xlsxwriter
from input_files import graph_of, save, values, workbook

from solvgraph.errors import InputError
from solvgraph.files.read.table.from_file import read_cases

NA, DIV = "=NA()", "=1/0"
SHOWN = {NA: "#N/A", DIV: "#DIV/0!"}
SHEETS = {
    "last": [["maturity", "rates"], [2, 0.01], [4, 0.02], [NA, NA]],
    "middle": [["maturity", "rates"], [2, 0.01], [DIV, DIV], [6, 0.03]],
    "cases": [["assets", "DFI"], [10, 2], [DIV, NA], [30, DIV], [40, 5], [NA, NA]],
    "clean": [["assets", 7]],
}


def write_xlsx(path):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in SHEETS.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(rows, 2):
                for column, cell in enumerate(cells, 1):
                    if cell in SHOWN:
                        sheet.write_formula(row, column, cell, None, SHOWN[cell])
                    else:
                        sheet.write(row, column, cell)
    return path


def write_xlsb(path):
    """The few records of [MS-XLSB] that a reader needs, as no free program writes the format."""

    def record(kind, content=b""):
        head = [kind] if kind < 128 else [kind & 127 | 128, kind >> 7]
        return bytes([*head, len(content)]) + content

    def text(word):
        return struct.pack("<I", len(word)) + word.encode("utf-16-le")

    def cell(column, value):
        start = struct.pack("<II", column, 0)
        if value == NA:
            return record(3, start + b"\x2a")
        if value == DIV:
            return record(11, start + b"\x07" + bytes(10))
        if isinstance(value, str):
            return record(6, start + text(value))
        return record(5, start + struct.pack("<d", value))

    with zipfile.ZipFile(path, "w") as archive:
        listed, links = b"", ""
        for at, (name, rows) in enumerate(SHEETS.items(), 1):
            listed += record(156, struct.pack("<II", 0, at) + text(f"r{at}") + text(name))
            links += f'<Relationship Id="r{at}" Type="x/worksheet" Target="worksheets/{at}.bin"/>'
            data = record(129) + record(148, struct.pack("<4I", 2, len(rows) + 1, 1, 2))
            data += record(145)
            for number, cells in enumerate(rows, 2):
                data += record(0, struct.pack("<I", number) + bytes(13))
                data += b"".join(cell(*each) for each in enumerate(cells, 1))
            archive.writestr(f"xl/worksheets/{at}.bin", data + record(146) + record(130))
        book = record(131) + record(143) + listed + record(144) + record(157) + record(132)
        archive.writestr("xl/workbook.bin", book)
        archive.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{links}</Relationships>")
    return path


@pytest.fixture(scope="module", params=["xlsx", "xlsm", "xlsb", "xls", "ods"])
def book(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("errors") / f"book.{request.param}"
    if request.param not in ("xls", "ods"):
        return (write_xlsb if request.param == "xlsb" else write_xlsx)(path)
    profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'office').as_uri()}"
    office, source = request.getfixturevalue("libreoffice"), write_xlsx(path.with_suffix(".xlsx"))
    command = [office, profile, "--headless", "--convert-to", request.param, source]
    subprocess.run(command, cwd=path.parent, check=True, capture_output=True)
    return path


@pytest.mark.parametrize(("sheet", "cell"), [("last", "C6.*#N/A"), ("middle", "C5.*#DIV/0!")])
def test_a_row_of_errors_does_not_shorten_a_curve(book, sheet, cell):
    with pytest.raises(InputError, match=f"{sheet}!{cell}"):
        values(f"{book}#{sheet}")


def test_a_case_of_errors_keeps_its_row(book):
    (chunk,) = read_cases(graph_of(), f"{book}#cases")
    assert (chunk.size, sorted(chunk.errors)) == (5, [1, 2, 4])
    assert "'#DIV/0!'" in str(chunk.errors[2][0])
    assert chunk.numbers["assets"][[0, 3]].tolist() == [10, 40]


def test_the_errors_of_one_sheet_do_not_reach_another(book):
    assert values(f"{book}#clean") == {"assets": 7}


@pytest.mark.parametrize("error", ["#NV", "#ÜBERLAUF!", "Err:502", "#N/A Field Not Applicable"])
@pytest.mark.parametrize(
    "layout",
    [
        "maturities;1;2;{0}",
        "maturities\n1\n2\n{0}",
        "maturity;1;2;{0}\nrates;1%;2%;{0}",
        "maturity;rates\n1;1%\n{0};{0}\n3;2%",
        "rates\n1;1%\n2;1%\n5;1%\n{0};{0}",
        "assets;5\n{0};{0}",
        "{0};{0}\nassets;5",
        "assets;{0};5",
        "option;{0}",
    ],
)
def test_an_error_is_refused_wherever_a_value_may_have_been(tmp_path, layout, error):
    with pytest.raises(InputError, match=f"holds the error '{error}'|'{error}'"):
        values(save(tmp_path / "a.csv", layout.format(error)))


def test_an_error_in_a_remark_does_no_harm(tmp_path):
    text = "Name;Wert;Vorjahr\nassets;5;#BEZUG!\nDFI;3;2"
    assert values(save(tmp_path / "a.csv", text)) == {"assets": 5, "asset_duration": 3}


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def test_errors_are_found_in_cells_that_give_no_address(tmp_path):
    with zipfile.ZipFile(io.BytesIO(write_xlsx(tmp_path / "a.xlsx").read_bytes())) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    part = "xl/worksheets/sheet1.xml"
    files[part] = files[part].replace(b' r="C6"', b"")
    with pytest.raises(InputError, match=r"last!C6.*#N/A"):
        values(f"{zipped(tmp_path / 'b.xlsx', files)}#last")


def test_an_archive_stands_for_its_only_workbook(tmp_path):
    content = workbook(tmp_path / "a.xlsx", [["assets", 7]]).read_bytes()
    assert values(zipped(tmp_path / "a.zip", {"d/a.xlsx": content, "a.pdf": ""})) == {"assets": 7}
    with pytest.raises(InputError, match=r"a\.xlsx, b\.xlsx.*Unpack it"):
        values(zipped(tmp_path / "b.zip", {"a.xlsx": content, "b.xlsx": content}))


def test_a_stray_cell_in_the_far_corner_does_not_end_the_process(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row("A1", ["assets", 7])
        sheet.write("XFD1048576", "x")
    with pytest.raises(InputError, match=r"XFD1048576.*stray cells"):
        values(path)
