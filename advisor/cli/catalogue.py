"""part, parts and replace."""

import argparse
import sys
from collections.abc import Callable, Sequence
from typing import TypeVar

from advisor.cases.values import parse_quantity
from advisor.catalogue.items import Part
from advisor.catalogue.names import AmbiguousName, read_name
from advisor.cli.output import Destination, tell
from advisor.knowledge_base.knowledge import load_knowledge
from advisor.model.case import Case
from advisor.reports import rows
from advisor.reports.data_sheets import as_record, describe, described_record, filter_parts
from advisor.reports.json_data import to_json
from advisor.text.display import show

Found = TypeVar("Found")
COLUMNS = ("maker", "series", "designation", "order_code", "family", "size", "c_n", "c0_n", "rating_basis_km")


def part(options: argparse.Namespace) -> int:
    destination = Destination.chosen(options)
    catalogue = load_knowledge(options.knowledge).catalogue
    named = _settled(" ".join(options.name), lambda name: read_name(name, catalogue, maker=options.maker))
    as_json = destination.format == "json"
    text = to_json(described_record(named, catalogue)) if as_json else describe(named, catalogue, options.units)
    destination.deliver(text.rstrip("\n") + "\n")
    return 0


def replace(options: argparse.Namespace) -> int:
    # These bring in the whole selection, which `part` and `parts` start faster without.
    from advisor.cases.parsing import read_case, with_settings
    from advisor.reports.replacement import replacement_text
    from advisor.selection.equivalents import replacement

    destination = Destination.chosen(options, [options.case] if options.case else [])
    knowledge = load_knowledge(options.knowledge)
    case = read_case(options.case, knowledge.vocabulary) if options.case else Case()
    case = with_settings(case, options.settings, knowledge.vocabulary)
    found = _settled(" ".join(options.name), lambda name: replacement(case.with_answers(part=name), knowledge))
    if destination.format == "json":
        destination.deliver(to_json(found) + "\n")
    else:
        destination.deliver(replacement_text(found, destination.width, ascii_only=destination.ascii_only) + "\n")
    return 0 if found.found else 1


def _settled(name: str, read: Callable[[str], Found]) -> Found:
    """On a terminal, a name that several parts share is asked about."""
    try:
        return read(name)
    except AmbiguousName as shared:
        if not (sys.stdin.isatty() and sys.stderr.isatty()):
            raise
        numbered = {str(number): choice for number, choice in enumerate(shared.choices, 1)}
        lines = (f"  {number}. {choice}: {shared.details[choice]}" for number, choice in numbered.items())
        tell("\n".join([shared.question, *lines]))
        while True:
            tell(f"Which one? Type a number from 1 to {len(numbered)}.")
            if not (typed := sys.stdin.readline()):
                raise
            if typed.strip() in numbered:
                return read(numbered[typed.strip()])


def parts(options: argparse.Namespace) -> int:
    destination = Destination.chosen(options)
    knowledge = load_knowledge(options.knowledge)
    found = filter_parts(
        knowledge.catalogue,
        maker=options.maker,
        series=options.series,
        family=options.family,
        size=options.size and parse_quantity(options.size, "mm", field="--size"),
        form=options.form,
        min_c_n=options.min_c and parse_quantity(options.min_c, "N", field="--min-c"),
        text=" ".join(options.text),
    )
    if knowledge.allowed_makers and not options.maker:
        found = tuple(part for part in found if part.maker in knowledge.allowed_makers)
    records = [as_record(part) for part in found]
    cells = [[record[column] for column in COLUMNS] for record in records]
    if destination.format == "json":
        destination.stream(rows.json_chunks(records))
    elif destination.format == "csv":
        destination.stream(rows.csv_chunks(COLUMNS, cells))
    elif destination.format == "md":
        destination.stream(rows.markdown_chunks(COLUMNS, "lllllrrrr", cells))
    else:
        destination.deliver(_listing(found))
    return 0


def _listing(found: Sequence[Part]) -> str:
    if not found:
        return "No part matches. Try fewer words or filters.\n"

    def rating(value_n: float | None) -> str:
        return "-" if value_n is None else show(value_n, "", digits=6)

    lines = [f"{'Maker':13}{'Designation':17}{'Family':15}{'Size':>6}{'C, N':>9}{'C0, N':>9}{'Basis, km':>11}"]
    for part in found:
        name = part.designation + "?" * part.doubtful + "*" * (not part.traits.orderable)
        lines.append(
            f"{part.maker:12} {name:16} {part.family:15}{part.size:6.4g}"
            f"{rating(part.c_n):>9}{rating(part.c0_n):>9}{rating(part.rating_basis_km or None):>11}"
        )
    lines += [
        "",
        f"{len(found):,} part{'s' * (len(found) > 1)}. C compares only on the same basis; see `advisor part NAME`.",
    ]
    lines += ["* Can be checked, but is never recommended."] * any(not part.traits.orderable for part in found)
    lines += ["? Its printed ratings are in doubt, so it is never recommended."] * any(p.doubtful for p in found)
    return "\n".join(lines) + "\n"
