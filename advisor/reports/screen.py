"""The closing screen, and parts side by side."""

from collections.abc import Callable, Sequence

from advisor.reports import summary
from advisor.reports.model import Entry, Listing, Paragraph, Section, Table, section
from advisor.reports.phrases import ABSENT, dimension, figure, life_figure, margin_text, sentence, sentences, words
from advisor.reports.text import Layout
from advisor.results import Rating, Result

ALTERNATIVES_SHOWN = 4
LABEL_COLUMN, PART_COLUMN = 20, 18


def result_screen(result: Result, width: int = 80, *, ascii_only: bool = False) -> str:
    """All that is needed to order, or to see why not. The report has the rest."""
    layout = Layout(width, ascii_only)
    sections = [
        summary.to_order(result),
        summary.checks(result),
        summary.ways_out(result),
        _advice(result),
        summary.warnings(result),
        summary.assumptions(result),
        _alternatives(result),
        summary.own_knowledge(result),
    ]
    name = layout.wrap(str(result.case.stated("name") or ""))
    return "\n".join([*name, *layout.verdict(summary.verdict(result)), *layout.sections(sections)])


def _advice(result: Result) -> Section:
    headlines = [advice for advice in result.advice.values() if advice.headline]
    return section("Advice", Listing([Entry(sentences(each.text, each.because), each.label) for each in headlines]))


def _alternatives(result: Result) -> Section:
    shown, rest = result.alternatives[:ALTERNATIVES_SHOWN], result.alternatives[ALTERNATIVES_SHOWN:]
    entries = [Entry(sentence(rating.lost_because or rating.part.title), rating.name) for rating in shown]
    if result.status == "no_solution":
        entries += [Entry(sentence(note.text), note.label or words(note.id)) for note in result.families_lost]
    more = Paragraph(f"Also: {', '.join(rating.name for rating in rest)}.") if rest else None
    return section(
        "Why each family fails" if result.status == "no_solution" else "Alternatives", Listing(entries), more
    )


def comparison(ratings: Sequence[Rating], system: str, width: int = 80, *, ascii_only: bool = False) -> str:
    """A column a part, on one rating basis; as many tables as the width calls for."""
    layout = Layout(width, ascii_only)
    abreast = max(1, (width - LABEL_COLUMN) // PART_COLUMN)
    lines: list[str] = []
    for start in range(0, len(ratings), abreast):
        group = ratings[start : start + abreast]
        rows = [(label, *map(read, group)) for label, read in _compared(system)]
        rows = [row for row in rows if set(row[1:]) != {ABSENT}]
        header = ("", *(rating.part.designation for rating in group))
        lines += [*layout.table(Table(header, rows, "l" * len(header)), indent=""), ""]
    lines += layout.wrap("Makers rate on 50 or 100 km. Compare the row that puts every C on 50 km.")
    return "\n".join(lines)


def _compared(system: str) -> list[tuple[str, Callable[[Rating], str]]]:
    def size(name: str) -> Callable[[Rating], str]:
        return lambda r: dimension(r.part.figures[name], system) if name in r.part.figures else ABSENT

    return [
        ("Maker", lambda r: r.part.maker),
        ("Family", lambda r: r.part.family.replace("_", " ")),
        ("Result", lambda r: "passes" if r.passed else "FAILS"),
        ("Governed by", lambda r: r.governing.label if r.governing else ABSENT),
        ("Its margin", lambda r: margin_text(r.governing) if r.governing else ABSENT),
        ("C on 50 km", lambda r: figure(r.c_50km_n, "N", system, "down")),
        ("Static rating C0", lambda r: figure(r.c0_n, "N", system, "down")),
        ("Mean load", lambda r: figure(r.mean_load_n, "N", system)),
        ("Life", lambda r: life_figure(r, system)),
        ("Static safety", lambda r: figure(r.static_safety, "", system, "down")),
        ("Shaft sag", lambda r: figure(r.deflection_mm, "mm", system, "up")),
        ("Friction", lambda r: figure(r.friction_n, "N", system)),
        ("Outer diameter", size("outer_mm")),
        ("Height", size("height_mm")),
        ("Width", size("width_mm")),
        ("Length", size("length_mm")),
    ]
