"""The loop: show the prompt that the state calls for, read a line, act on it, autosave."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from advisor.consultation.answers import assignments, readings_of
from advisor.consultation.saved import as_text
from advisor.consultation.state import Ambiguity, Doubt, Draft, LooseEnd, Revisit, State
from advisor.consultation.step import Ask, Clash
from advisor.errors import InputError
from advisor.terminal.asking import FieldPrompt, prompt_for
from advisor.terminal.closing import ResultPrompt
from advisor.terminal.commands import completions, find_command, nearest_command
from advisor.terminal.desk import Desk, Prompt, Quit
from advisor.terminal.opening import LooseEndPrompt, OpeningPrompt
from advisor.terminal.queries import AmbiguityPrompt, ClashPrompt, DoubtPrompt, FaultPrompt

INTERRUPTED = 130
OUR_FAULT = 70


class Dialogue:
    def __init__(self, desk: Desk):
        self.desk = desk
        self.session = desk.session
        self.console = desk.console
        self._shown: State | None = None
        self._shown_aside: Prompt | None = None
        self._autosaved: State | None = self.session.state if desk.case_files else None
        self._needs_reminder = False
        self._autosave_failed = False
        self._faulted = False

    def run(self) -> int:
        quit_typed, status = False, 0
        try:
            while True:
                self._take_turn()
        except Quit:
            quit_typed = True
        except EOFError:
            self.console.verbatim()
        except KeyboardInterrupt:
            self.console.verbatim()
            status = INTERRUPTED
        self._say_goodbye(quit_typed)
        return status or (OUR_FAULT if self._faulted else 0)

    def _take_turn(self) -> None:
        prompt: Prompt = FaultPrompt(self.desk)
        self._autosave(with_outcome=not self.session.state.assume_rest)
        line, self.desk.passed_on = self.desk.passed_on, None
        with self._guard():
            prompt = self.desk.aside or self._due()
        self._autosave(with_outcome=True)
        if line is None:
            with self._guard():
                self._show(prompt)
            line = self.console.read(prompt.label, partial(completions, self.desk, prompt))
        with self._guard():
            self._act(line, prompt)

    def _due(self) -> Prompt:
        match self.session.state.task:
            case Revisit(key):
                return prompt_for(self.desk, key)
            case Draft() as draft:
                return FieldPrompt(self.desk, draft)
            case Doubt(key):
                return DoubtPrompt(self.desk, key)
            case Ambiguity() as ambiguity:
                return AmbiguityPrompt(self.desk, ambiguity)
            case LooseEnd() as loose_end:
                return LooseEndPrompt(self.desk, loose_end)
        if not self.session.state.opened:
            return OpeningPrompt(self.desk)
        step = self.session.step()
        if isinstance(step, Ask):
            return prompt_for(self.desk, step.question.key, step)
        if not isinstance(step, Clash):
            return ResultPrompt(self.desk, step)
        if readings := readings_of(step.error):
            return AmbiguityPrompt(self.desk, Ambiguity(step.error.field or "part", step.error.message, readings))
        return ClashPrompt(self.desk, step.error)

    def _show(self, prompt: Prompt) -> None:
        if prompt is self.desk.aside:
            is_new, self._shown_aside = prompt is not self._shown_aside, prompt
        else:
            is_new, self._shown = self.session.state is not self._shown, self.session.state
        # News goes under a result, where it cannot scroll away, but above a question.
        if not isinstance(prompt, ResultPrompt):
            self._tell_news()
        if is_new:
            prompt.show()
        elif self._needs_reminder and prompt.reminder():
            self.console.heading(prompt.reminder())
        self._tell_news()
        self._needs_reminder = False

    def _tell_news(self) -> None:
        if self.desk.news:
            self.console.heading(self.desk.news)
        self.desk.news = ""

    def _act(self, line: str, prompt: Prompt) -> None:
        found = find_command(line)
        changes = [] if found else assignments(line, self.session.vocabulary)
        if isinstance(prompt, OpeningPrompt) or prompt.name == "resume":
            # "How do I move 25 kg over 400 mm" describes an axis.
            found = None if found and found[0].of_result and len(found[1].split()) > 2 else found
            changes = (
                [] if changes and " " in changes[0][0] and not self.session.vocabulary.find(changes[0][0]) else changes
            )
        if self.desk.aside and (changes or (found and not (found[0].of_prompt or found[0].keeps_aside))):
            self.desk.aside.dismiss()
        if found:
            self._needs_reminder = not found[0].of_prompt or prompt is self.desk.aside
            found[0].run(self.desk, prompt, found[1])
        elif changes:
            self._assign(changes)
        else:
            self._answer(line, prompt)

    def _assign(self, changes: list[tuple[str, str]]) -> None:
        state = self.session.state
        for key, raw in changes:
            if raw:
                state = self.session.answered(state, key, raw)
            else:
                state = state.with_tasks(Revisit(self.session.vocabulary.key(key).name))
        self.desk.move_to(state)

    def _answer(self, line: str, prompt: Prompt) -> None:
        try:
            prompt.answer(line)
        except InputError as error:
            near = None if "Did you mean" in error.message else nearest_command(line)
            if near:
                raise InputError(f"{error.message} Did you mean the command `{near}`?", field=error.field) from None
            raise
        self._needs_reminder = prompt is self._shown_aside

    @contextmanager
    def _guard(self) -> Iterator[None]:
        """A refused line or a fault of ours ends the turn, never the consultation."""
        try:
            yield
        except InputError as error:
            self.console.note(str(error))
        except (Quit, EOFError, BrokenPipeError):
            raise
        except Exception as fault:
            self._faulted = True
            self.console.note(
                f"Sorry, that is a fault in the advisor ({type(fault).__name__}: {fault}). Your answers are safe. "
                "Please report it, with the file that `save` writes."
            )

    def _autosave(self, *, with_outcome: bool) -> None:
        """A result takes a moment, so the answer that leads to it is written first without."""
        state = self.session.state
        nothing_to_keep = not (state.case.given or state.case.unknown or state.draft or self.desk.autosave.path)
        if state is self._autosaved or nothing_to_keep:
            return
        outcome = self.session.outcome_if_any() if with_outcome else ""
        self._autosaved = state if with_outcome else None
        try:
            self.desk.autosave.write(as_text(state, outcome, self.session.vocabulary))
        except InputError as error:
            if not self._autosave_failed:
                self.console.note(f"I cannot autosave, so use `save FILE` before you leave. {error}")
            self._autosave_failed = True

    def _say_goodbye(self, quit_typed: bool) -> None:
        state = self.session.state
        self._autosave(with_outcome=False)
        finished = state.assume_rest and not state.agenda and self.session.has_result
        finished = finished and (quit_typed or self.desk.delivered is state)
        if kept := self.desk.autosave.close(finished=finished):
            self.console.say("Your answers are kept in:")
            self.console.verbatim(str(kept), "  ")
            self.console.say(
                "`advisor consult FILE` opens them again." if finished else "The next start offers to resume."
            )
        elif self._autosave_failed and self.desk.delivered is not state:
            self.console.say("These answers could not be autosaved. To keep them, paste this into a file:")
            self.console.verbatim(as_text(state, "", self.session.vocabulary), "  ")
