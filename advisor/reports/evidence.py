"""The sections behind the first page."""

from collections.abc import Sequence

from advisor.reports import summary
from advisor.reports.model import Entry, Formula, Listing, Paragraph, Section, Subheading, Table, section
from advisor.reports.phrases import ABSENT, bare, cited, dimension, figure, sentence, sentences, unit_name, words
from advisor.reports.pictures.gallery import Gallery
from advisor.reports.spreadsheet import orderable_lines
from advisor.results import Bearing, Drawing, Input, Note, PhaseLoad, Rating, Result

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
        "the mounting surface. The origin is the centre of the bearing pattern."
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
    given = [(each.label, each.text) for each in result.inputs if each.state == "given"]
    assumed = [(each.label, each.text, _why_assumed(each), _effect(each)) for each in result.assumptions]
    sensitive = [row for row, each in enumerate(result.assumptions) if each.sensitive]
    return section(
        "Inputs",
        Table(("Given", "Value"), given, "ww"),
        Table(("Assumed", "Value", "Why", "Would another value matter?"), assumed, "wwww", sensitive),
    )


def _why_assumed(each: Input) -> str:
    return sentences("Answered as unknown" if each.state == "unknown" else "", each.because)


def _effect(each: Input) -> str:
    return sentences("Yes" if each.sensitive else "", each.sensitivity) or "Not tried."


def loads(result: Result) -> Section:
    rating, system = result.recommendation or result.nearest_miss, result.case.units
    if rating is None:
        return section("Loads")
    signs = "Loads are before the factor fw. A positive radial load presses towards the mounting surface."
    drive = [(words(phase), figure(force_n, "N", system)) for phase, force_n in result.drive_forces_n.items()]
    return section(
        "Loads by bearing and phase" + ("" if result.recommendation else f", on {rating.name}"),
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
    ratings = (
        f"{rating.name}: dynamic rating C {figure(rating.c_n, 'N', system, 'down', 4)} on a basis of "
        f"{part.rating_basis_km:g} km; static rating C0 {figure(rating.c0_n, 'N', system, 'down', 4)}"
    )
    factors = ", ".join(
        f"{name} {figure(value, '', system)} ({FACTORS.get(name, name)})" for name, value in rating.factors.items()
    )
    entries = [Entry(sentence(ratings), "Ratings", str(part.source)), Entry(sentence(factors), "Factors")]
    entries += [
        Entry(sentence(check.note) or ("Passes." if check.passed else "Fails."), check.label, cited(check.sources))
        for check in rating.checks
        if check.note or check.sources
    ]
    meaning = Paragraph("A margin is how many times over a check is met, rounded down: under 1 fails.", quiet=True)
    return section("Ratings and margins", gallery.margins, Listing(entries), meaning)


def calculations(result: Result) -> Section:
    formulas = [Formula(w.title, w.symbols, w.numbers, w.result, cited(w.sources)) for w in result.workings]
    return section("Calculations", *formulas)


def advice(result: Result) -> Section:
    entries = [
        Entry(sentences(each.text, each.because), each.label, _with_rules(cited(each.sources), each.rules))
        for each in result.advice.values()
    ]
    settled = [
        Entry(sentence(f"{words(topic)}: {outcome}"), firing.rule)
        for firing in result.firings
        for topic, outcome in firing.overruled.items()
        if topic in result.advice and result.advice[topic].headline
    ]
    kinds = (
        "Sources are of three kinds. Catalogue: a maker's own word. Reference: another named source. "
        "Judgement: a default of the advisor's, for you to confirm."
    )
    return section(
        "Advice, with reasons and sources",
        Paragraph(kinds, quiet=True) if entries else None,
        Listing(entries),
        Subheading("Rules that were overruled") if settled else None,
        Listing(settled),
    )


def _with_rules(sources: str, rules: Sequence[str]) -> str:
    named = f"{'rules' if len(rules) > 1 else 'rule'} {', '.join(rules)}" if rules else ""
    return "; ".join(filter(None, [sources, named]))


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
