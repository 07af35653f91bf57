"""The report model as one HTML file that needs no script and no network."""

from functools import cache

import jinja2

from advisor.reports.layout_data import TEMPLATES, layout_data
from advisor.reports.model import Report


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
    return _template().render(layout_data(report))
