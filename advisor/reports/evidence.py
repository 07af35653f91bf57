"""The sections behind the first page."""

from collections.abc import Sequence
from dataclasses import replace

from advisor.model.case import Case
from advisor.model.results import Advice, Bearing, Check, Drawing, Input, Note, PhaseLoad, Rating, Result
from advisor.reports import deflection_shares, summary
from advisor.reports.document import Formula, Listing, ListItem, Paragraph, Section, Subheading, Table, section
from advisor.reports.pictures.gallery import Gallery
from advisor.reports.pictures.views import DIRECTIONS
from advisor.reports.presentation import presentation
from advisor.reports.spreadsheet import orderable_lines
from advisor.reports.wording import (
    ABSENT,
    bare,
    capitalised,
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

_PLAY = "Play is free movement when the load reverses, and is not part of the deflection"
MOMENTS = {"Roll": "roll_nm", "Pitch": "pitch_nm", "Yaw": "yaw_nm"}
NEGLIGIBLE = 1e-6


def notes(items: Sequence[Note], *, numbered: bool = False) -> Listing:
    return Listing([ListItem(sentence(note.text), note.label, cited(note.sources)) for note in items], numbered)


def inputs(result: Result) -> Section:
    given = [(words(each.label), each.text) for each in result.inputs if each.state == "given"]
    return section("Inputs", Table(("Given", "Value"), given, "lw"), _assumed(result, _important(result)))


def minor_assumptions(result: Result) -> Section:
    rest = [each for each in result.assumptions if each not in _important(result)]
    return section("Other assumptions", _assumed(result, rest))


def _important(result: Result) -> list[Input]:
    return [each for each in result.assumptions if each.sensitive or each.key in summary.BASICS]


def _assumed(result: Result, assumed: Sequence[Input]) -> Table:
    rows = [(words(each.label), each.text, _why_assumed(each), each.sensitivity or "Not tried.") for each in assumed]
    unsafe = [row for row, each in enumerate(assumed) if each.unsafe]
    columns = 4 if any(each.sensitivity for each in assumed) else 3
    outcome_is = "verdict" if result.status in ("passes", "fails") else "choice"
    header = ("Not given", "Assumed", "Why", f"Would the {outcome_is} change?")[:columns]
    return Table(header, [row[:columns] for row in rows], "wwww" if columns == 4 else "llw", unsafe)


def _why_assumed(each: Input) -> str:
    return sentences("Answered as unknown" if each.state == "unknown" else "", each.because)


def margins(result: Result, gallery: Gallery) -> Section:
    rating, system = result.recommendation or result.nearest_miss, result.case.units
    if rating is None:
        return section("Ratings and margins")
    part = rating.part
    c, c0 = (figure(rating_n, "N", system, digits=5) for rating_n in (rating.c_n, rating.c0_n))
    ratings = f"Dynamic C {c} on a basis of {part.rating_basis_km:g} km; static C0 {c0}."
    ratings = ratings if rating.c_n else f"Static C0 {c0}. It has no dynamic rating C."
    allows_for = presentation().factors
    factors = ", ".join(
        f"{name} = {figure(value, '', system)} ({allows_for.get(name, name)})" for name, value in rating.factors.items()
    )
    entries = [ListItem(ratings, f"Ratings of {rating.name}", str(part.source)), ListItem(sentence(factors), "Factors")]
    rows = [(check.label, margin_text(check), outcome(check, rating), _basis(check)) for check in rating.checks]
    checks = replace(summary.check_table(rating, system), header=("Check", "Margin", "Result", "Basis"))
    return section(
        summary.titled_for_miss("Ratings and margins", result),
        Listing(entries),
        replace(checks, rows=rows, align="lrlw"),
        Paragraph("A margin is how many times over a check is met, rounded down: under 1 fails.", quiet=True),
        gallery.margins,
    )


def _basis(check: Check) -> str:
    return sentences(capitalised(check.note), capitalised(cited(check.sources)))


def deflection(result: Result, gallery: Gallery) -> Section:
    rating, system = result.recommendation or result.nearest_miss, result.case.units
    title = summary.titled_for_miss("Deflection and play at the working point", result)
    if rating is None or not (found := rating.deflection):
        return section(title)
    likely, softest, stiffest = (figure(k, "N/µm", system) for k in (found.stiffness_n_um, *found.stiffness_range_n_um))
    spring = f"An estimated {likely}, within {softest} to {stiffest}. The check and the shares use the soft end."
    point_mm = result.drawing.working_point_mm if result.drawing else None
    places = [
        f"{way} {figure(mm, 'mm', system, digits=4)}" for way, mm in zip(DIRECTIONS, point_mm or (), strict=False)
    ]
    adds = f"It is greatest in the phase '{found.phase}'. {deflection_shares.FRAME_ADDS}, often several times as much"
    entries = [
        *[ListItem(sentence(capitalised(", ".join(places))), "Working point")] * bool(places),
        ListItem(sentences(capitalised(deflection_shares.deflection_text(rating, system)), adds), "Deflection"),
        ListItem(
            sentences(capitalised(deflection_shares.play_text(rating, system)), _PLAY if rating.play_mm else ""), "Play"
        ),
        ListItem(spring if found.estimated else f"{likely}, as printed or given.", "Stiffness of one bearing"),
    ]
    return section(
        title, Listing(entries), deflection_shares.share_table(result, bars=not gallery.deflection), gallery.deflection
    )


def calculations(result: Result) -> Section:
    formulas = [Formula(w.title, w.symbols, w.numbers, w.result, cited(w.sources)) for w in result.workings]
    return section(summary.titled_for_miss("Calculations", result), *formulas)


def advice(result: Result) -> Section:
    entries = [
        ListItem(sentences(each.text, each.because), each.label, _provenance(each, result))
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
    by_family = {note.id: note for note in result.families_lost}
    lost = []
    for rating in result.alternatives:
        said = by_family.pop(rating.part.family, None)  # its note would only repeat the reason
        lost.append(ListItem(sentence(rating.lost_because), rating.name, cited(said.sources if said else ())))
    families = [ListItem(sentence(n.text), n.label or words(n.id), cited(n.sources)) for n in by_family.values()]
    return section(
        "Alternatives, and why they lost" if result.recommendation else "Why each family fails",
        summary.rivals_table([*chosen, *result.alternatives], result.case.units, marked=len(chosen)),
        Listing(lost),
        Subheading("The other families") if families and chosen else None,
        Listing(families),
    )


def bill(result: Result) -> Section:
    order, system = summary.order_table(result), result.case.units
    cuts = [dimension(line.cut_length_mm, system) if line.cut_length_mm else ABSENT for line in orderable_lines(result)]
    rows = [(*row, cut) for row, cut in zip(order.rows, cuts, strict=True)]
    return section("Bill of materials", Table((*order.header, "Cut length"), rows, order.align + "r"))


def axis(result: Result, gallery: Gallery) -> Section:
    if result.drawing is None:
        return section("The axis")
    directions = (
        "Directions are fixed to the carriage: along the travel, across from rail to rail, and height away from "
        "the mounting surface. The origin is the centre of the bearing pattern. A position that is not among the "
        "inputs has no effect on this axis, and is drawn at a default."
    )
    if result.drawing.guide_moves:
        directions += " Positions along the travel are at full extension; retracted, they are one stroke nearer."
    return section(
        "The axis", gallery.axis, _applied_loads(result.drawing, result.case), Paragraph(directions, quiet=True)
    )


def _applied_loads(drawing: Drawing, case: Case) -> Table:
    system = case.units

    def place(*lengths_mm: float) -> list[str]:
        return [bare(length_mm, "mm", system, 4) for length_mm in lengths_mm]

    rows = [
        (
            "Load" if number == 1 and case.stated("load") else f"m{number}",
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
    return Table(("Item", "Amount", f"Along, {mm}", f"Across, {mm}", f"Height, {mm}", "Acts"), rows, "lwrrrl")


def motion(result: Result, gallery: Gallery) -> Section:
    rows = [
        (words(each.label), each.text, "Given." if each.state == "given" else f"Assumed. {each.because}")
        for key in ("stroke", *summary.MOTION)
        for each in result.inputs
        if each.key == key
    ]
    return section("Motion", Table(("Motion", "Value", "Basis"), rows, "llw"), gallery.motion)


def loads(result: Result) -> Section:
    rating, system = result.recommendation or result.nearest_miss, result.case.units
    if rating is None:
        return section("Loads")
    signs = "Loads are before the factor fw. A positive radial load presses towards the mounting surface."
    if any(not phase.distance_mm for phase in rating.bearings[0].phases):
        signs += " An emergency stop counts for static safety, not for life."
    drive = [(words(phase), figure(force_n, "N", system)) for phase, force_n in result.drive_forces_n.items()]
    return section(
        summary.titled_for_miss("Loads by bearing and phase", result),
        _bearing_table(rating, system),
        _phase_table(rating.bearings, system),
        Paragraph(signs, quiet=True),
        Table(("Phase", "Drive force, with friction"), drive, "lr"),
    )


def _bearing_table(rating: Rating, system: str) -> Table:
    mm, n = unit_name("mm", system), unit_name("N", system)
    ways = ("along", "across", "height")[: 2 + any(bearing.height_mm for bearing in rating.bearings)]
    rows = [
        (
            str(number),
            *(bare(getattr(bearing, f"{way}_mm"), "mm", system, 4) for way in ways),
            *(bare(load_n, "N", system) for load_n in (bearing.mean_load_n, bearing.peak_load_n)),
            summary.bearing_life(bearing, rating, system),
        )
        for number, bearing in enumerate(rating.bearings, 1)
    ]
    worst = [row for row, bearing in enumerate(rating.bearings) if bearing.life_km == rating.life_km]
    header = ("Bearing", *(f"{words(way)}, {mm}" for way in ways), f"Mean, {n}", f"Peak, {n}", "Life")
    return Table(header, rows, "lrrr" + "r" * len(ways), worst if len(worst) < len(rows) else ())


def _phase_table(bearings: Sequence[Bearing], system: str) -> Table:
    phases = [phase for bearing in bearings for phase in bearing.phases]
    moments = {
        label: name for label, name in MOMENTS.items() if any(abs(getattr(p, name)) > NEGLIGIBLE for p in phases)
    }

    def figures(phase: PhaseLoad) -> tuple[str, ...]:
        turning = (bare(getattr(phase, name), "N·m", system) for name in moments.values())
        forces = (bare(force_n, "N", system) for force_n in (phase.radial_n, phase.lateral_n))
        return *forces, *turning, bare(phase.equivalent_n, "N", system)

    alike: dict[tuple[tuple[str, ...], ...], list[str]] = {}  # bearings with the same loads share their rows
    for number, bearing in enumerate(bearings, 1):
        steps = [(words(phase.phase), phase.distance_mm, figures(phase)) for phase in bearing.phases]
        if len({step[2] for step in steps}) == 1:
            steps = [("Whole cycle", sum(step[1] for step in steps), steps[0][2])]
        cells = tuple((name, bare(travel_mm, "mm", system, 4), *loads) for name, travel_mm, loads in steps)
        alike.setdefault(cells, []).append(str(number))
    rows = [(", ".join(numbers), *row) for cells, numbers in alike.items() for row in cells]
    n, nm = unit_name("N", system), unit_name("N·m", system)
    loading = (f"Radial, {n}", f"Lateral, {n}", *(f"{label}, {nm}" for label in moments), f"Equivalent, {n}")
    return Table(("Bearing", "Phase", f"Travel, {unit_name('mm', system)}", *loading), rows, "llr" + "r" * len(loading))
