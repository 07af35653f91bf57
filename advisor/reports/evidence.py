"""The sections behind the first page."""

from collections.abc import Sequence
from dataclasses import replace

from advisor.reports import summary
from advisor.reports.model import Entry, Formula, Listing, Paragraph, Section, Subheading, Table, section
from advisor.reports.phrases import (
    ABSENT,
    bare,
    cited,
    dimension,
    figure,
    margin_text,
    outcome,
    sentence,
    sentences,
    unit_name,
    words,
)
from advisor.reports.pictures.gallery import Gallery
from advisor.reports.spreadsheet import orderable_lines
from advisor.results import Advice, Bearing, Drawing, Input, Note, PhaseLoad, Rating, Result

FACTORS = {
    "fh": "hardness",
    "ft": "temperature",
    "fc": "contact",
    "fw": "speed and shock",
    "a1": "reliability",
    "fd": "load direction",
    "fd0": "load direction, static",
}
MOMENTS = {"Roll": "roll_nm", "Pitch": "pitch_nm", "Yaw": "yaw_nm"}
NEGLIGIBLE = 1e-6


def notes(items: Sequence[Note], *, numbered: bool = False) -> Listing:
    return Listing([Entry(sentence(note.text), note.label, cited(note.sources)) for note in items], numbered)


def axis(result: Result, gallery: Gallery) -> Section:
    if result.drawing is None:
        return section("The axis")
    directions = (
        "Directions are fixed to the carriage: along the travel, across from rail to rail, and height away from "
        "the mounting surface. The origin is the centre of the bearing pattern. A position that is not among the "
        "inputs has no effect on this axis, and is drawn at a default."
    )
    return section(
        "The axis", gallery.axis, _applied_loads(result.drawing, result.case.units), Paragraph(directions, quiet=True)
    )


def _applied_loads(drawing: Drawing, system: str) -> Table:
    def place(*lengths_mm: float) -> list[str]:
        return [bare(length_mm, "mm", system, 4) for length_mm in lengths_mm]

    rows = [
        (
            f"m{number}",
            figure(m.mass_kg, "kg", system, digits=4),
            *place(m.along_mm, m.across_mm, m.height_mm),
            m.during,
        )
        for number, m in enumerate(drawing.masses, 1)
    ]
    for number, f in enumerate(drawing.forces, 1):
        parts = {"along": f.along_n, "across": f.across_n, "press": f.press_n}
        amount = ", ".join(f"{name} {figure(force_n, 'N', system)}" for name, force_n in parts.items() if force_n)
        rows.append((f"F{number}", amount, *place(f.at_along_mm, f.at_across_mm, f.at_height_mm), f.during))
    if drawing.torque_nm:
        rows.append(("Torque", figure(drawing.torque_nm, "N·m", system), ABSENT, ABSENT, ABSENT, "always"))
    rows.append(("Drive", "takes all force along the travel", ABSENT, *place(*drawing.drive_mm), "always"))
    mm = unit_name("mm", system)
    return Table(("Load", "Amount", f"Along, {mm}", f"Across, {mm}", f"Height, {mm}", "Acts"), rows, "lwrrrl")


def inputs(result: Result) -> Section:
    given = [(words(each.label), each.text) for each in result.inputs if each.state == "given"]
    assumed = [
        (words(each.label), each.text, _why_assumed(each), each.sensitivity or "Not tried.")
        for each in result.assumptions
    ]
    unsafe = [row for row, each in enumerate(result.assumptions) if each.unsafe]
    return section(
        "Inputs",
        Table(("Given", "Value"), given, "lw"),
        Table(("Assumed", "Value", "Why", "Would another value matter?"), assumed, "wwww", unsafe),
    )


def _why_assumed(each: Input) -> str:
    return sentences("Answered as unknown" if each.state == "unknown" else "", each.because)


def _of_miss(title: str, result: Result) -> str:
    return f"{title}, for the nearest miss" if result.nearest_miss and not result.recommendation else title


def loads(result: Result) -> Section:
    rating, system = result.recommendation or result.nearest_miss, result.case.units
    if rating is None:
        return section("Loads")
    signs = "Loads are before the factor fw. A positive radial load presses towards the mounting surface."
    drive = [(words(phase), figure(force_n, "N", system)) for phase, force_n in result.drive_forces_n.items()]
    return section(
        _of_miss("Loads by bearing and phase", result),
        _bearing_table(rating, system),
        _phase_table(rating.bearings, system),
        Paragraph(signs, quiet=True),
        Table(("Phase", "Drive force, with friction"), drive, "lr"),
    )


def _bearing_table(rating: Rating, system: str) -> Table:
    mm, n = unit_name("mm", system), unit_name("N", system)
    rows = [
        (
            str(number),
            *(bare(place_mm, "mm", system, 4) for place_mm in (bearing.along_mm, bearing.across_mm)),
            *(bare(load_n, "N", system) for load_n in (bearing.mean_load_n, bearing.peak_load_n)),
            summary.bearing_life(bearing, rating, system),
        )
        for number, bearing in enumerate(rating.bearings, 1)
    ]
    worst = [row for row, bearing in enumerate(rating.bearings) if bearing.life_km == rating.life_km]
    header = ("Bearing", f"Along, {mm}", f"Across, {mm}", f"Mean, {n}", f"Peak, {n}", "Life")
    return Table(header, rows, "lrrrrr", worst if len(worst) < len(rows) else ())


def _phase_table(bearings: Sequence[Bearing], system: str) -> Table:
    phases = [phase for bearing in bearings for phase in bearing.phases]
    moments = {
        label: name for label, name in MOMENTS.items() if any(abs(getattr(p, name)) > NEGLIGIBLE for p in phases)
    }

    def figures(phase: PhaseLoad) -> tuple[str, ...]:
        turning = (bare(getattr(phase, name), "N·m", system) for name in moments.values())
        forces = (bare(force_n, "N", system) for force_n in (phase.radial_n, phase.lateral_n))
        return *forces, *turning, bare(phase.equivalent_n, "N", system)

    rows = []
    for number, bearing in enumerate(bearings, 1):
        steps = [(words(phase.phase), phase.distance_mm, figures(phase)) for phase in bearing.phases]
        if len({step[2] for step in steps}) == 1:
            steps = [("Whole cycle", sum(step[1] for step in steps), steps[0][2])]
        rows += [(str(number), name, bare(travel_mm, "mm", system, 4), *cells) for name, travel_mm, cells in steps]
    n, nm = unit_name("N", system), unit_name("N·m", system)
    loading = (f"Radial, {n}", f"Lateral, {n}", *(f"{label}, {nm}" for label in moments), f"Equivalent, {n}")
    return Table(("Bearing", "Phase", f"Travel, {unit_name('mm', system)}", *loading), rows, "llr" + "r" * len(loading))


def margins(result: Result, gallery: Gallery) -> Section:
    rating, system = result.recommendation or result.nearest_miss, result.case.units
    if rating is None:
        return section("Ratings and margins")
    part = rating.part
    c, c0 = (
        figure(rating_n, "N", system, "down", 5 if system == "metric" else 4) for rating_n in (rating.c_n, rating.c0_n)
    )
    ratings = f"Dynamic C {c} on a basis of {part.rating_basis_km:g} km; static C0 {c0}."
    factors = ", ".join(
        f"{name} {figure(value, '', system)} ({FACTORS.get(name, name)})" for name, value in rating.factors.items()
    )
    entries = [Entry(ratings, f"Ratings of {rating.name}", str(part.source)), Entry(sentence(factors), "Factors")]
    rows = [
        (check.label, margin_text(check), outcome(check, rating), sentences(check.note, words(cited(check.sources))))
        for check in rating.checks
    ]
    checks = replace(summary.check_table(rating, system), header=("Check", "Margin", "Result", "Basis"))
    return section(
        _of_miss("Ratings and margins", result),
        Listing(entries),
        replace(checks, rows=rows, align="lrlw"),
        Paragraph("A margin is how many times over a check is met, rounded down: under 1 fails.", quiet=True),
        gallery.margins,
    )


def calculations(result: Result) -> Section:
    formulas = [Formula(w.title, w.symbols, w.numbers, w.result, cited(w.sources)) for w in result.workings]
    return section(_of_miss("Calculations", result), *formulas)


def advice(result: Result) -> Section:
    entries = [
        Entry(sentences(each.text, each.because), each.label, _provenance(each, result))
        for each in result.advice.values()
    ]
    kinds = (
        "Sources are of three kinds. Catalogue: a maker's own word. Reference: another named source. "
        "Judgement: a default of the advisor's, for you to confirm."
    )
    return section(
        "Advice, with reasons and sources",
        Paragraph(kinds, quiet=True) if entries else None,
        Listing(entries),
    )


def _provenance(advice: Advice, result: Result) -> str:
    rules = f"{'rules' if len(advice.rules) > 1 else 'rule'} {', '.join(advice.rules)}" if advice.rules else ""
    if overruled := [firing.rule for firing in result.firings if advice.topic in firing.overruled]:
        rules += f", overruling {', '.join(overruled)}"
    return "; ".join(filter(None, [cited(advice.sources), rules]))


def alternatives(result: Result) -> Section:
    chosen = [result.recommendation] if result.recommendation and result.alternatives else []
    lost = [Entry(sentence(rating.lost_because), rating.name) for rating in result.alternatives if rating.lost_because]
    families = [Entry(sentence(n.text), n.label or words(n.id), cited(n.sources)) for n in result.families_lost]
    return section(
        "Alternatives, and why they lost" if result.recommendation else "Why each family fails",
        summary.rivals_table([*chosen, *result.alternatives], result.case.units, marked=len(chosen)),
        Listing(lost),
        Subheading("The other families") if families and chosen else None,
        Listing(families),
    )


def bill(result: Result) -> Section:
    lines = orderable_lines(result)
    rows = [
        (
            str(line.quantity),
            line.maker,
            line.order_code,
            line.description,
            dimension(line.cut_length_mm, result.case.units) if line.cut_length_mm else ABSENT,
        )
        for line in lines
    ]
    return section(
        "Bill of materials", Table(("Qty", "Maker", "Order code", "Description", "Cut length"), rows, "rllwr")
    )
