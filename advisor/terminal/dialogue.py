"""The loop: show the prompt that the state calls for, read a line, act on it, autosave."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import partial

from advisor.consultation.saved import as_text
from advisor.consultation.state import State
from advisor.errors import OUR_FAULT, InputError
from advisor.terminal.acting import act
from advisor.terminal.closing import ResultPrompt
from advisor.terminal.commands import completions
from advisor.terminal.desk import Desk, Prompt, Quit
from advisor.terminal.queries import FaultPrompt
from advisor.terminal.routing import prompt_due
from advisor.terminal.warming import warming_up

INTERRUPTED = 130
_REFUSALS_BEFORE_A_HINT = 2


class Dialogue:
    def __init__(self, desk: Desk):
        self.desk = desk
        self.session = desk.session
        self.console = desk.console
        self._shown: State | None = None
        self._shown_aside: Prompt | None = None
        self._autosaved: State | None = self.session.state if desk.case_files else None
        self._needs_reminder = False
        self._refusals = 0  # in a row
        self._cold = not desk.console.echo  # a script leaves no time to warm up in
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
            prompt = self.desk.aside or prompt_due(self.desk)
        self._autosave(with_outcome=True)
        if line is None:
            with self._guard():
                self._show(prompt)
            line = self._read(prompt)
        self._refusals += 1
        with self._guard():
            self._needs_reminder = act(self.desk, prompt, line)
            self._refusals = 0
        if self._refusals == _REFUSALS_BEFORE_A_HINT and not isinstance(prompt, ResultPrompt | FaultPrompt):
            self.console.note("Stuck? `?` explains the question, `back` goes back, and `help` lists what you can type.")

    def _read(self, prompt: Prompt) -> str:
        with warming_up(self.session.knowledge) if self._cold else nullcontext():
            self._cold = False
            return self.console.read(prompt.label, partial(completions, self.desk, prompt))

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
        if nothing_to_keep:
            self._autosaved = None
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
