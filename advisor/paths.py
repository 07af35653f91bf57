"""Where the shipped rules and knowledge are, and where users' own files go."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries both folders inside the package; a checkout has them beside it.
SHIPPED = _PACKAGE if (_PACKAGE / "knowledge").is_dir() else _PACKAGE.parent
RULES = SHIPPED / "rules"
KNOWLEDGE = SHIPPED / "knowledge"


def home() -> Path:
    """The folder for autosaves and the cache."""
    if moved := os.environ.get("ADVISOR_HOME"):
        return Path(moved).expanduser()
    from platformdirs import user_data_path

    return user_data_path("linear-guide-advisor", appauthor=False)
