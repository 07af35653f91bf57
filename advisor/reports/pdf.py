"""The report model as PDF. The template gets the report as data, so no text of a user's is ever read as markup."""

import json
import warnings
from functools import lru_cache

import typst

from advisor.errors import Notice
from advisor.reports.document import Report
from advisor.reports.layout_data import TEMPLATES, layout_data

# Typst's own fonts cover these: Latin, Greek, Cyrillic and the usual signs. Looking for the system's is slow.
_COVERED = (range(0x0250), range(0x0391, 0x03CF), range(0x0400, 0x0460), range(0x2010, 0x2027))
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"


def to_pdf(report: Report, paper: str = "a4") -> bytes:
    data = json.dumps({**layout_data(report), "paper": paper}, ensure_ascii=False).encode(errors="replace").decode()
    rare = "".join(dict.fromkeys(sign for sign in data if not any(ord(sign) in span for span in _COVERED)))
    own_fonts = not rare or _can_be_shown(rare, own_fonts=True)
    if not own_fonts and not _can_be_shown(rare, own_fonts=False):
        named = (
            "".join(sign for sign in rare if not _can_be_shown(sign, own_fonts=True))[:20]
            if len(rare) < 50
            else rare[:20]
        )
        fix = "Install a font that has them, such as Noto, or write the report as HTML."
        warnings.warn(
            Notice(f"The PDF shows empty boxes, as no font was found for all of: {named}. {fix}"), stacklevel=2
        )
    document: bytes = typst.compile(
        (TEMPLATES / "report.typ").read_bytes(),
        format="pdf",
        sys_inputs={"report": data},
        ignore_system_fonts=own_fonts,
    )
    return document


@lru_cache(maxsize=256)
def _can_be_shown(text: str, *, own_fonts: bool) -> bool:
    """Typst says nothing of a missing glyph, except that it refuses to write it to an archival PDF."""
    try:
        typst.compile(
            _PROBE, format="pdf", sys_inputs={"text": text}, ignore_system_fonts=own_fonts, pdf_standards=["a-2b"]
        )
    except RuntimeError:  # TypstError, which older versions lack, is one
        return False
    return True
