"""Fonts, colours and column widths."""

from typing import Any

FONT = {"font_name": "Arial", "font_size": 10}
_NAVY, _GREY, _PALE = "#1F3A5F", "#5F6B7A", "#E8EDF3"

ALARM = {"font_color": "#9C0006", "bg_color": "#FFC7CE"}
NOTICE = {"font_color": "#A35200"}
STRUCK = {"font_color": "#9C0006", "font_strikeout": True}

_TITLE = {"bold": True, "font_color": "#FFFFFF", "bg_color": _NAVY}
_RIGHT = {"align": "right"}
_WRAPPED = {"text_wrap": True}
_TOTAL = {"bold": True, "top": 1}
_LINK = {"font_color": "#0B57D0", "underline": 1}
_MARKED: dict[str, dict[str, Any]] = {
    "input": {"font_color": "#0000C8", "bg_color": "#FFF8DC"},
    "fixed": {"bg_color": "#E4E4E4"},
    "pin": {"font_color": "#0000C8", "bg_color": "#FFDDB8"},
    "frozen": {"italic": True, "bg_color": "#E9E0F5"},
}

STYLES: dict[str, dict[str, Any]] = {
    "plain": _RIGHT,
    "count": _RIGHT,
    "headline": _RIGHT | {"bold": True},
    "total": _RIGHT | _TOTAL,
    "label": _WRAPPED,
    "label_total": _WRAPPED | _TOTAL,
    "symbol": {"italic": True, "shrink": True},
    "symbol_total": {"italic": True, "shrink": True, "top": 1},
    "name": {"font_color": _GREY, "shrink": True},
    "about": _WRAPPED | {"font_color": _GREY},
    "element": {"indent": 2, "align": "left"},
    "quiet": {"font_color": _GREY},
    "text": _WRAPPED | {"font_color": _GREY, "indent": 1, "align": "left"},
    "state": {"font_color": _GREY, "indent": 1, "align": "left"},
    "unit": {"font_color": _GREY, "indent": 1, "align": "left"},
    "status": {"bold": True, "font_color": "#1E6B34"},
    "message": _WRAPPED | {"font_color": ALARM["font_color"]},
    "sheet_title": {"bold": True, "font_size": 14, "font_color": _NAVY},
    "title": _TITLE,
    "title_right": _TITLE | _RIGHT,
    "title_indented": _TITLE | {"indent": 1, "align": "left"},
    "title_wrapped": _TITLE | _RIGHT | _WRAPPED,
    "column_note": _RIGHT | {"font_color": _GREY, "shrink": True},
    "heading": {"bold": True, "font_color": _NAVY},
    "heading_right": _RIGHT | {"bold": True, "font_color": _NAVY},
    "side": {"bold": True, "font_color": _GREY},
    "axis": _RIGHT | _WRAPPED | {"bold": True, "bg_color": _PALE},
    "axis_name": _RIGHT | {"font_color": _GREY},
    "column": _RIGHT | _WRAPPED | {"bg_color": _PALE},
    "step": {"font_color": _GREY, "align": "left"},
    "stated": _RIGHT | _WRAPPED | {"bold": True},
    "notice": _WRAPPED | NOTICE,
    "legend_below": ALARM,
    "link": _LINK,
    "link_right": _LINK | _RIGHT,
    **{name: _RIGHT | looks for name, looks in _MARKED.items()},
    **{f"legend_{name}": looks for name, looks in _MARKED.items()},
}

_LIST = (48, 14, 46, 20, 16, 25, 24, 60)
_TABLE = (40, 9, 28, 12, 25, 20, 16)
WIDTHS: dict[str, tuple[float, ...]] = {
    "overview": (42, 16, 20, 3, 42, 16, 20),
    "inputs": _LIST,
    "nodes": _LIST,
    "input_tables": _TABLE,
    "tables": _TABLE,
    "unchecked": _TABLE,
    "checks": (52, 16, 12, 10, 11, 14, 90),
    "rows": (26, 19),
    "solver": (36, 18),
    "helpers": (44, 14),
}
