"""The commands that explain a result. None of them changes it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from advisor.consultation.answers import changed_keys, described
from advisor.consultation.how import Chain, Explainer
from advisor.consultation.what_if import WhatIf, what_if
from advisor.provenance import Source
from advisor.reports.model import Table
from advisor.reports.phrases import ABSENT, check_figures, figure, life_figure, margin_text, sentences
from advisor.reports.text import Layout
from advisor.results import Check, Input, Rating, Result
from advisor.selection import rivals
from advisor.terminal.closing import show_result
from advisor.terminal.console import INDENT, Console
from advisor.terminal.desk import Desk


def explainer(desk: Desk) -> Explainer:
    return Explainer(desk.session.result(), desk.session.knowledge, desk.session.script.how_words)


def show(desk: Desk) -> None:
    show_result(desk, desk.session.result())


def how(desk: Desk, asked: str) -> None:
    if not asked:
        desk.console.note(f"Type how and one of: part, {', '.join(explainer(desk).on_offer())}, or any answer's key.")
        return
    chain, console = explainer(desk).explain(asked), desk.console
    if len(chain.inputs) == 1 and not chain.links:
        console.note(_one_input(chain.inputs[0]))
    else:
        _show_inputs(console, chain.inputs)
    sources = _show_links(console, chain)
    for check in chain.checks:
        console.heading(_judgement(check, desk.session.result()))
    if sources:
        console.heading("Sources:")
        console.columns([(f"[{number}]", str(source)) for number, source in enumerate(sources, 1)])


def _one_input(each: Input) -> str:
    if each.state == "given":
        return f"You gave the {each.label} as {each.text}."
    return sentences(f"I assumed {each.text} for the {each.label}", each.because, each.sensitivity)


def _show_inputs(console: Console, inputs: Sequence[Input]) -> None:
    console.verbatim()
    for lead, given in (("You said", True), ("I assumed", False)):
        if group := [f"{each.label} {each.text}" for each in inputs if (each.state == "given") == given]:
            console.say(f"{lead}: {'; '.join(group)}.", later=INDENT)


def _show_links(console: Console, chain: Chain) -> list[Source]:
    """Sources become numbered notes, so that the argument can be read without them."""
    sources = list(dict.fromkeys(source for link in chain.links for source in link.sources))
    for number, link in enumerate(chain.links, 1):
        bullet = f"{number:>2}. " if len(chain.links) > 1 else ""
        margin = " " * len(bullet) or INDENT
        notes = ",".join(str(sources.index(source) + 1) for source in link.sources)
        if number == 1 and chain.inputs:
            console.verbatim()
        console.say(f"{link.headline} [{notes}]" if notes else link.headline, bullet, margin)
        if link.reason:
            console.say(link.reason, margin)
        for line in link.formula:
            console.say(line, margin + INDENT, margin + INDENT * 2)
    return sources


def _judgement(check: Check, result: Result) -> str:
    rating = result.recommendation or result.nearest_miss
    verdict = f"The {check.label.lower()} check {'passes' if check.passed else 'fails'}"
    if rating is None or check.required is None:
        return sentences(verdict, check.note)
    needed, found = check_figures(check, rating, result.case.units)
    limit = needed.replace("min ", "at least ").replace("max ", "at most ")
    margin = f", a margin of {margin_text(check)}" if check.margin is not None and found[0].isdigit() else ""
    return sentences(f"{verdict}. It must be {limit}; found: {found}{margin}", check.note)


def why_not(desk: Desk, name: str) -> None:
    session = desk.session
    case = session.result().case.with_answers(part=None, own_part=None)
    for paragraph in rivals.why_not(name.rstrip("?"), case, session.knowledge):
        desk.console.note(paragraph)


def advice(desk: Desk) -> None:
    result, console = desk.session.result(), desk.console
    if not result.advice:
        console.note("There is no advice until a part fits.")
        return
    console.heading("Advice:")
    for each in result.advice.values():
        console.say(sentences(f"{each.label}: {each.text}", each.because), f"{INDENT}- ", INDENT * 2)
    for title, notes in (
        ("On the drawing:", result.callouts),
        ("Assembly:", result.assembly),
        ("Upkeep:", result.maintenance),
    ):
        if notes:
            console.heading(title)
        for note in notes:
            console.say(": ".join(filter(None, [note.label, note.text])), f"{INDENT}- ", INDENT * 2)


def try_change(desk: Desk, text: str) -> None:
    session, console = desk.session, desk.console
    trial = what_if(session.result(), text, session.knowledge)
    before, after = trial.before.case, trial.after.case
    keys = changed_keys(before, after)
    was = {each.key: each.text for each in trial.before.inputs}
    now = {each.key: each.text for each in trial.after.inputs}
    rows = [
        (desk.label(key), was.get(key, "not given"), now.get(key) or described(key, after, session.vocabulary))
        for key in keys
    ]
    table = Table(("", "Now", "Then"), [*rows, *_figures(trial), *_advice_changes(trial)], "lww")
    console.verbatim("\n" + "\n".join(Layout(console.width, console.ascii_only).table(table)) + "\n")
    console.verbatim()
    for line in _consequences(trial):
        console.say(line)
    paste = text.rstrip("?") if "=" in text else "KEY = VALUE"
    console.say(f"Nothing has changed. To keep it, type {paste}")


def _figures(trial: WhatIf) -> list[tuple[str, str, str]]:
    system = trial.before.case.units
    readers: dict[str, Callable[[Rating], str]] = {
        "Part": lambda r: f"{r.part.maker} {r.order_code or r.part.designation}".strip(),
        "Mean load": lambda r: figure(r.mean_load_n, "N", system),
        "Life": lambda r: life_figure(r, system),
        "Static safety": lambda r: figure(r.static_safety, "", system, "down"),
        "Shaft sag": lambda r: figure(r.deflection_mm, "mm", system, "up"),
        "Tightest check": lambda r: f"{r.governing.label}, {margin_text(r.governing)}" if r.governing else ABSENT,
    }
    old, new = trial.before.recommendation, trial.after.recommendation
    rows = [(name, read(old) if old else ABSENT, read(new) if new else ABSENT) for name, read in readers.items()]
    status = ("Result", trial.before.status.replace("_", " "), trial.after.status.replace("_", " "))
    return [
        *([status] if status[1] != status[2] or trial.before.case.names_a_part else []),
        *(r for r in rows if {*r[1:]} != {ABSENT}),
    ]


def _advice_changes(trial: WhatIf) -> list[tuple[str, str, str]]:
    old, new = trial.before.advice, trial.after.advice
    shared = [topic for topic in new if topic in old and new[topic].headline]
    return [(new[t].label, old[t].text, new[t].text) for t in shared if old[t].value != new[t].value]


def _consequences(trial: WhatIf) -> list[str]:
    lines = [trial.after.summary] if trial.after.exit_status else []
    if (kept := trial.present_part) and kept.passed:
        lines.append(f"{kept.name} would still pass every check, but would no longer be the first choice.")
    elif kept:
        as_checked = replace(trial.after, recommendation=kept)
        lines += [f"{kept.name} would no longer do.", *(_judgement(c, as_checked) for c in kept.checks if not c.passed)]
    known = {note.id for note in trial.before.warnings}
    return [*lines, *(f"New warning: {note.text}" for note in trial.after.warnings if note.id not in known)]
