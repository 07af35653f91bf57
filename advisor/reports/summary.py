"""The parts that the closing screen and a report's first page share."""

import math
from collections.abc import Sequence

from advisor.reports.model import Block, Entry, Listing, Paragraph, Section, Table, Verdict, section
from advisor.reports.phrases import (
    LARGEST_MARGIN,
    check_figures,
    fatigue_is_remote,
    figure,
    governs,
    life_figure,
    margin_text,
    order_name,
    outcome,
    sentence,
    sentences,
)
from advisor.reports.spreadsheet import orderable_lines
from advisor.results import Bearing, Change, Input, Rating, Result

VERDICTS = {"recommended": "Recommended", "no_solution": "No solution", "passes": "Passes", "fails": "Fails"}


def verdict(result: Result) -> Verdict:
    rating = result.recommendation
    subject, kind = (order_name(rating), sentence(rating.part.title)) if rating else ("", "")
    return Verdict(VERDICTS[result.status], result.exit_status == 0, subject, kind, result.summary)


def to_order(result: Result) -> Section:
    lines = orderable_lines(result)
    rows = [(str(line.quantity), line.maker, line.order_code, line.description) for line in lines]
    return section("What to order", Table(("Qty", "Maker", "Order code", "Description"), rows, "rllw"))


def check_table(rating: Rating, system: str) -> Table:
    rows = [(c.label, *check_figures(c, rating, system), margin_text(c), outcome(c, rating)) for c in rating.checks]
    governing = [i for i, check in enumerate(rating.checks) if governs(check, rating)]
    failed = [i for i, check in enumerate(rating.checks) if not check.passed]
    return Table(("Check", "Needed", "Found", "Margin", "Result"), rows, "wrrrl", governing, failed)


def checks(result: Result) -> Section:
    rating = result.recommendation or result.nearest_miss
    if rating is None:
        return section("Checks")
    title = "Checks" if result.recommendation else f"Nearest miss, not to be ordered: {rating.name}"
    # A note is shown here only where the figures alone would leave the reader guessing.
    unclear = [
        check for check in rating.checks if check.note and (not check.passed or _unrated(check.required, check.actual))
    ]
    return section(
        title,
        check_table(rating, result.case.units),
        Listing([Entry(sentence(check.note), check.label) for check in unclear]),
        Paragraph(_key_figures(rating, result.case.units)),
        Paragraph(result.largest_load.text) if result.largest_load else None,
    )


def _unrated(required: float | None, actual: float | None) -> bool:
    return required is not None and actual is None


def _key_figures(rating: Rating, system: str) -> str:
    mean, peak = (figure(load_n, "N", system) for load_n in (rating.mean_load_n, rating.peak_load_n))
    drive = figure(rating.drive_force_n, "N", system, "up")
    return sentences(
        f"Life: {rating.life_text}", f"Worst bearing: {mean} mean, {peak} peak", f"Drive force: up to {drive}"
    )


def ways_out(result: Result) -> Section:
    title = "Any one of these changes " + ("mends it" if result.status == "fails" else "gives a solution")
    entries = [Entry(sentence(change.text)) for change in result.relaxations]
    return section(f"{title}, the smallest first", Listing(entries))


def warnings(result: Result) -> Section:
    texts = dict.fromkeys(note.text for note in (*result.warnings, *result.errata))
    return section("Warnings", Listing([Entry(sentence(text)) for text in texts]))


def assumptions(result: Result) -> Section:
    sensitive = [each for each in result.assumptions if each.sensitive]
    others = [each for each in result.assumptions if not each.sensitive]
    blocks: list[Block] = [Listing([Entry(sentences(i.text, i.sensitivity), i.label) for i in sensitive])]
    if others:
        blocks.append(Paragraph(f"{'Also assumed' if sensitive else 'Assumed'}: {_in_brief(others)}."))
    return section("Assumptions: confirm those that change the outcome" if sensitive else "Assumptions", *blocks)


def _in_brief(inputs: Sequence[Input]) -> str:
    return "; ".join(f"{each.key.replace('_', ' ')} {each.text}" for each in inputs)


def own_knowledge(result: Result) -> Section:
    return section("From your knowledge folder", Paragraph(sentences(*result.user_knowledge)))


def bearing_life(bearing: Bearing, rating: Rating, system: str) -> str:
    idles = (bearing.life_km or 0) > LARGEST_MARGIN * (rating.life_km or math.inf)
    return "does not govern" if idles or fatigue_is_remote(rating) else figure(bearing.life_km, "km", system, "down")


def rivals_table(ratings: Sequence[Rating], system: str, marked: int) -> Table:
    """Parts on one rating basis. The first `marked` rows stand out."""
    rows = [
        (
            order_name(rating),
            rating.part.family.replace("_", " "),
            figure(rating.c_50km_n, "N", system, "down"),
            life_figure(rating, system),
            figure(rating.static_safety, "", system, "down"),
            "passes" if rating.passed else "FAILS",
        )
        for rating in ratings
    ]
    failed = [row for row, rating in enumerate(ratings) if not rating.passed]
    header = ("Part", "Family", "C on 50 km", "Life", "Static safety", "Result")
    return Table(header, rows, "wlrrrl", range(marked), failed)
