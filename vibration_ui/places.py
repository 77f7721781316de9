"""Where the app's files are, in a checkout or in an installed package."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the site inside the package; a checkout keeps it beside the package.
SITE = _PACKAGE / "site" if (_PACKAGE / "site").is_dir() else _PACKAGE.parent
STATIC = _PACKAGE / "static"


def page_file(name: str) -> Path:
    return SITE / "pages" / f"{name}.py"
