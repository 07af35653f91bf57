"""The report model as plain data, for the HTML and PDF templates."""

import dataclasses
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from advisor.reports.document import Picture, Report, Verbatim
from advisor.text.display import one_line, printable

TEMPLATES = Path(__file__).parent / "templates"


def layout_data(report: Report) -> dict[str, Any]:
    """Each object gains a `type`, its class's name; each text loses its control characters."""
    return {name: as_data(getattr(report, name)) for name in ("title", "verdict", "front", "details", "footer")}


def as_data(value: Any) -> Any:
    if isinstance(value, str):
        return one_line(value)
    if isinstance(value, Picture):
        return {"type": "Picture", "views": list(value.views), "caption": one_line(value.caption)}
    if isinstance(value, Verbatim):
        return {"type": "Verbatim", "text": "\n".join(map(printable, value.text.splitlines()))}
    if dataclasses.is_dataclass(value):
        fields = {field.name: as_data(getattr(value, field.name)) for field in dataclasses.fields(value)}
        return {"type": type(value).__name__, **fields}
    if isinstance(value, Sequence):
        return [as_data(item) for item in value]
    return value
