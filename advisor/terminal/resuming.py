"""Take up a saved consultation, and offer those that were cut short."""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from advisor.consultation.saved import SO_FAR, Saved, read_saved
from advisor.consultation.wording import described
from advisor.errors import InputError
from advisor.terminal.desk import Desk, Prompt

MOST_OFFERED = 3
_TELLING_KEYS = ("name", "machine", "part", "load", "stroke", "orientation")


@dataclass(frozen=True)
class Unfinished:
    path: Path
    saved: Saved
    when: str


def resume(desk: Desk, saved: Saved) -> None:
    desk.session.start_from(saved.state)
    count = len(saved.state.case.given) + len(saved.state.case.unknown)
    desk.console.say(f"Resumed with {count} answer{'' if count == 1 else 's'}. `review` lists them.")
    today = desk.session.outcome() if saved.outcome else ""
    if today != saved.outcome:
        desk.news = (
            "The result has changed since this was saved. Today's knowledge, or an edit to the file, gives a different "
            f"one. It was {_gist(saved.outcome)}. It is now {_gist(today) or 'open'}."
        )


def _gist(outcome: str) -> str:
    return f"heading for {outcome.removeprefix(SO_FAR)}" if outcome.startswith(SO_FAR) else outcome


def unfinished(desk: Desk) -> list[Unfinished]:
    found: list[Unfinished] = []
    for path in desk.autosave.abandoned():
        try:
            when = time.strftime("%d %b %H:%M", time.localtime(path.stat().st_mtime))
            found.append(Unfinished(path, read_saved(path, desk.session.vocabulary, desk.session.script), when))
        except (InputError, OSError):
            desk.console.say("An autosaved consultation could not be read, and is left in:")
            desk.console.verbatim(str(desk.autosave.set_aside(path)), "  ")
        if len(found) == MOST_OFFERED:
            break
    return found


class ResumeOffer(Prompt):
    name = "resume"

    def __init__(self, desk: Desk, offered: Sequence[Unfinished]):
        super().__init__(desk)
        self.offered = offered

    def show(self) -> None:
        several = len(self.offered) > 1
        self.console.heading("Resume one of these unfinished consultations?" if several else self.reminder())
        self.console.columns([(f"{n}  {each.when}", self._gist(each)) for n, each in enumerate(self.offered, 1)])
        self.console.note(
            f"Type {'its number' if several else 'yes'} to resume, or no to start afresh. "
            f"`forget` stops me offering {'them' if several else 'it'}."
        )

    def _gist(self, each: Unfinished) -> str:
        case = each.saved.state.case
        keys = [key for key in _TELLING_KEYS if key in case.given]
        return ", ".join(described(key, case, self.session.vocabulary) for key in keys) or "just begun"

    def reminder(self) -> str:
        return "Resume your unfinished consultation?"

    def choices(self) -> Sequence[str]:
        return ["yes", "no", "forget"]

    def why(self) -> Sequence[str]:
        return ["It ended before it was finished, and every answer was kept. Starting afresh does not lose it."]

    def meaning(self) -> str:
        return "Resuming carries on from the next open question. Anything else that you type starts a new consultation."

    def unknown(self) -> None:
        self.dismiss()

    def answer(self, text: str) -> None:
        self.dismiss()
        word = text.lower().removeprefix("resume ")
        numbers = {str(number): each for number, each in enumerate(self.offered, 1)}
        if chosen := numbers.get("1" if word in ("yes", "resume") else word):
            self._resume(chosen)
        elif word == "forget":
            for each in self.offered:
                self.desk.autosave.forget(each.path)
        elif word not in ("no", "new") and (text or self.console.echo):
            self.desk.passed_on = text

    def _resume(self, chosen: Unfinished) -> None:
        if not self.desk.autosave.adopt(chosen.path):
            raise InputError("Another consultation has just taken that one up, so this one starts afresh.")
        # Read again, because another consultation may have added to it while the offer stood.
        resume(self.desk, read_saved(chosen.path, self.session.vocabulary, self.session.script))
