"""The report model as PDF. The template gets the report as data, so no text of a user's is ever read as markup."""

import json

import typst

from advisor.reports.layout_data import TEMPLATES, layout_data
from advisor.reports.model import Report

# Typst's own fonts cover Latin, Greek, Cyrillic and the usual signs. Looking for the system's is slow.
_COVERED = (range(0x0530), range(0x1E00, 0x2300))


def to_pdf(report: Report, paper: str = "a4") -> bytes:
    data = json.dumps({**layout_data(report), "paper": paper}, ensure_ascii=False).encode(errors="replace").decode()
    covered = all(any(ord(character) in span for span in _COVERED) for character in set(data))
    document: bytes = typst.compile(
        (TEMPLATES / "report.typ").read_bytes(), format="pdf", sys_inputs={"report": data}, ignore_system_fonts=covered
    )
    return document
