"""A result in any format, as bytes or as a file."""

from collections.abc import Iterable
from pathlib import Path

from advisor.errors import InputError
from advisor.files.atomic import write_atomically
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.results import Result
from advisor.reports.document import Report
from advisor.reports.formats import FORMATS, format_for, refuse_unsafe_target
from advisor.reports.json_data import result_record, to_json
from advisor.reports.plain_text import TextLayout, to_text
from advisor.reports.spreadsheet import bill_csv


def render(result: Result, format: str, knowledge: Knowledge) -> bytes:
    """The whole report; `csv` is the bill of materials. All but PDF are UTF-8."""
    if format not in FORMATS:
        raise InputError(f"{format!r} is not a format. Use one of {', '.join(FORMATS)}.", field="format")
    if format == "json":
        return f"{to_json(result_record(result, knowledge))}\n".encode()
    if format == "csv":
        return bill_csv(result).encode(errors="replace")

    from advisor.reports.compose import compose  # with its drawings, too slow to load for one screen or JSON

    return render_report(compose(result, knowledge, pictures=format in ("html", "pdf")), format, result.case.units)


def render_report(report: Report, format: str, system: str) -> bytes:
    if format == "pdf":
        from advisor.reports.pdf import to_pdf

        return to_pdf(report, paper="us-letter" if system == "inch" else "a4")
    if format == "html":
        from advisor.reports.html import to_html

        return to_html(report).encode(errors="replace")
    if format == "md":
        from advisor.reports.markdown import to_markdown

        return to_markdown(report).encode(errors="replace")
    return to_text(report, TextLayout()).encode(errors="replace")


def export(result: Result, path: Path, knowledge: Knowledge, *, inputs: Iterable[Path] = ()) -> None:
    """Write the report atomically, in the format of the file's ending. None of `inputs` is ever replaced."""
    chosen = format_for(path)
    refuse_unsafe_target(path, inputs, knowledge.user_dir)
    write_atomically(path, render(result, chosen, knowledge))
