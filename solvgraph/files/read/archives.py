"""A workbook that was downloaded inside a zip archive, as EIOPA's monthly one is."""

import io
import zipfile
from pathlib import Path

from solvgraph.errors import InputError, Place
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.graph import label_list
from solvgraph.graph_spec.values import spelling

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_WORKBOOK_PARTS = ("xl/", "content.xml")
_CURVES = "termstructures"


def unzipped(path: Path, data: bytes) -> bytes:
    """The only workbook in an archive, or else that of EIOPA's curves. A workbook is itself."""
    if not data.startswith(b"PK"):
        return data
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        files = [n for n in archive.namelist() if not n.endswith("/") and "__MACOSX/" not in n]
        if any(name.casefold().startswith(_WORKBOOK_PARTS) for name in files):
            return data
        books = [name for name in files if name.casefold().endswith(WORKBOOK_SUFFIXES)]
        books = [name for name in books if _CURVES in spelling(Path(name).stem)] or books
        if len(books) != 1:
            raise InputError.of("not_one_workbook", Place(str(path)), files=label_list(files))
        if archive.getinfo(books[0]).file_size > limits.FILE_BYTES:
            raise InputError.of("input_too_large", Place(str(path)), most=limits.FILE_BYTES)
        return archive.read(books[0])
