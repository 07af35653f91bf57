"""The report model as one HTML file that needs no script and no network."""

import math
from functools import cache

import jinja2

from advisor.reports.document import Facts, Report
from advisor.reports.layout_data import TEMPLATES, layout_data
from advisor.reports.plain_text import TextLayout

PRINT_SIZES_PT = (8.5, 8.0, 7.5, 7.0, 6.5)
# A Letter sheet in a wide font, divided by the type size: characters across, and lines down.
_ACROSS_PT, _DOWN_PT = 960, 455


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template("report.html")


def to_html(report: Report) -> str:
    return _template().render(layout_data(report), print_size_pt=_first_page_size_pt(report))


def _first_page_size_pt(report: Report) -> float:
    """The largest type in which the first page should print on one sheet. With no script, it can only be estimated."""
    for size_pt in PRINT_SIZES_PT:
        layout = TextLayout(int(_ACROSS_PT / size_pt))
        lines = len(layout.wrap(report.title) * 2 + layout.verdict(report.verdict) + layout.sections(report.front))
        facts = (block for section in report.front for block in section.blocks if isinstance(block, Facts))
        lines -= sum(len(block.entries) - math.ceil(len(block.entries) / block.columns) for block in facts)
        if lines <= _DOWN_PT / size_pt:
            break
    return size_pt
