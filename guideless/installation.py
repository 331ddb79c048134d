"""Where the shipped components, configuration, profiles and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries the data folders inside the package; in a checkout they stand beside it.
DATA_FOLDER = _PACKAGE / "share" if (_PACKAGE / "share").is_dir() else _PACKAGE.parent
