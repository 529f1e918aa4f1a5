"""Text that `print` can write, even to a pipe with one of Windows' code pages."""

import sys
import unicodedata

_PLAIN = {
    **dict(zip("│├└─−∂↺·√", ("|", "|", "`", "-", "-", "d", "@", "*", "sqrt"), strict=True)),
    **dict(zip("→≤≥≠⁺∑", ("->", "<=", ">=", "!=", "^+", "sum"), strict=True)),
}


def printable(text: str) -> str:
    """The text with a plain stand-in for each sign that standard output cannot encode."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    lacking = (sign for sign in set(text) if not sign.encode(encoding, "ignore"))
    plain = text.translate({ord(sign): _stand_in(sign) for sign in lacking})
    return plain.encode(encoding, "backslashreplace").decode(encoding)


def _stand_in(sign: str) -> str:
    if sign in _PLAIN:
        return _PLAIN[sign]
    name = unicodedata.name(sign, "")
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.capitalize() if sign.isupper() else letter.lower()
    bare = unicodedata.normalize("NFKD", sign).replace("−", "-").encode("ascii", "ignore").decode()
    return bare or sign
