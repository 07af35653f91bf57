"""The prompts that ask for one key of the case, or for one part of a longer answer."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from advisor.consultation import forms
from advisor.consultation.answers import named, numbered, readings_of, shown_unit, value_in_words
from advisor.consultation.questions import Question, Wording
from advisor.consultation.state import Draft
from advisor.consultation.step import Ask, missing
from advisor.display import convert
from advisor.errors import InputError
from advisor.reading.cases import dump_value
from advisor.terminal.desk import Desk, Prompt

if TYPE_CHECKING:
    from advisor.selection.outlook import Outlook

YES, NO = ("y", "yes"), ("n", "no", "none")


def prompt_for(desk: Desk, key: str, ask: Ask | None = None) -> Prompt:
    questions = desk.session.script.questions
    question = questions.get(key) or _plain_question(desk, key)
    kind = PartPrompt if key == "part" else ListPrompt if question.form else QuestionPrompt
    return kind(desk, question, ask)


def _plain_question(desk: Desk, key: str) -> Question:
    """For a key that is never asked, but that the user wants to change."""
    found = desk.session.vocabulary.keys[key]
    meaning = f"This is the case key {key}. `explain {key}` may tell you more."
    return Question(key=key, ask=f"New {found.label}?", meaning=meaning, choices=dict.fromkeys(found.choices, ""))


def show_wording(prompt: Prompt, wording: Wording, lead: str = "") -> None:
    prompt.console.say(f"{lead}{wording.ask} {wording.hint}")
    prompt.show_sketch(wording.sketch)
    prompt.show_choices(wording.choices)


class QuestionPrompt(Prompt):
    def __init__(self, desk: Desk, question: Question, ask: Ask | None):
        super().__init__(desk)
        self.question, self.key, self.ask = question, question.key, ask
        self.case = desk.session.case
        self.name = self.key
        self.unit = "" if question.form else shown_unit(self.key, self.case, self.session.vocabulary)

    @cached_property
    def outlook(self) -> "Outlook":
        return self.ask.outlook if self.ask else self.session.outlook(without=self.key)

    @property
    def earlier(self) -> Any:
        """The answer that stands, or that `back` has just taken away."""
        return self.case.given.get(self.key, self.session.taken_back.get(self.key))

    @property
    def required(self) -> bool:
        return bool(self.question.follows and self.key not in self.outlook.defaults) or self.key in missing(
            self.case.with_answers(**{self.key: None})
        )

    def in_words(self, value: Any) -> str:
        return value_in_words(self.key, value, self.case.units, self.session.vocabulary)

    def show(self) -> None:
        self.show_progress()
        show_wording(self, self.question)
        if offer := self.offer():
            self.console.note(offer)

    def show_progress(self) -> None:
        self.console.verbatim()
        if not self.ask or not self.ask.total:
            return
        leader = self.ask.outlook.leader
        standing = "Checking" if self.case.names_a_part else "Leading so far:"
        kind = leader.family.replace("_", " ") if leader else ""
        news = f" {standing} {leader.maker} {leader.designation} ({kind})" if leader else ""
        self.console.say(f"[{self.ask.number} of about {self.ask.total}]{news}")

    def offer(self) -> str:
        if self.earlier is not None:
            return f"Enter keeps {self.in_words(self.earlier)}."
        if default := self.outlook.defaults.get(self.key):
            return f"Enter assumes {self.in_words(default[0])}. {default[1]}"
        if self.key in self.case.typical:
            return f"Enter assumes {self.in_words(self.case.typical[self.key])}, as is typical of this machine."
        return "" if self.required else "Enter leaves it open."

    def reminder(self) -> str:
        return self.question.ask

    def choices(self) -> Sequence[str]:
        return list(self.question.choices)

    def why(self) -> Sequence[str]:
        decides = self.outlook.needs.get(self.key) or [self.session.knowledge.method.decides.get(self.key, "")]
        return list(filter(None, decides)) or ["It steers which parts are preferred, and the advice on them."]

    def meaning(self) -> str:
        return self.question.meaning

    def unknown(self) -> None:
        if self.required:
            raise InputError(self.question.if_unknown or "Nothing can be assumed here. `back` undoes what led to it.")
        self.desk.answer(self.key, "unknown")

    def answer(self, text: str) -> None:
        if text:
            self.take(text)
        elif self.key in self.case.given:
            self.session.move_to(self.session.state.without_tasks_for(self.key))
        elif self.earlier is not None:
            self.desk.answer(self.key, dump_value(self.key, self.earlier, self.session.vocabulary))
        else:
            self.unknown()

    def take(self, text: str) -> None:
        names = self.choices()
        chosen = numbered(text, names, several=self.question.several) if names else []
        try:
            self.desk.answer(self.key, ", ".join(chosen) or text)
        except InputError:
            meant = names and not chosen and (named(text, names) or self._in_other_words(text))
            if not meant:
                raise
            self.desk.answer(self.key, meant)

    def _in_other_words(self, text: str) -> str | None:
        from advisor.consultation.sentence import understand

        understanding = understand(text, self.session.vocabulary)
        whole = set(understanding.answers) == {self.key} and not understanding.unclear and not understanding.ignored
        return understanding.answers[self.key] if whole else None


class PartPrompt(QuestionPrompt):
    def offer(self) -> str:
        ratings = "type `ratings` to give the figures from its data sheet."
        return (
            f"{super().offer()} Or {ratings}" if self.earlier else f"If it has no name, or I do not know it, {ratings}"
        )

    def choices(self) -> Sequence[str]:
        return ["ratings"]

    def why(self) -> Sequence[str]:
        return ["The name leads to the part's ratings and size, and I then check that part instead of choosing one."]

    def unknown(self) -> None:
        self.console.note("Then I will choose a part for you. `part = NAME` checks yours at any time.")
        self.session.move_to(self.session.answered(self.session.state, "part", None))

    def take(self, text: str) -> None:
        if text.lower() in ("ratings", "rating"):
            self.session.move_to(self.session.state.without_tasks_for("part").with_tasks(Draft("own_part")))
            return
        try:
            self.desk.answer("part", text)
        except InputError as error:
            raise InputError(f"{error.message} Or type `ratings` to give the figures from its data sheet.") from None


class ListPrompt(QuestionPrompt):
    """Whether to add a mass, a force or the like. Its parts are then asked one by one."""

    @property
    def entered(self) -> bool:
        return bool(self.case.given.get(self.key)) and forms.form_of(self.key, self.session.script).repeats

    def show(self) -> None:
        if not self.entered:
            super().show()
            return
        self.console.heading(f"Is there another {forms.form_of(self.key, self.session.script).noun}?")
        self.console.note("Answer yes, or Enter for no. `clear` removes those entered.")

    def offer(self) -> str:
        if self.earlier is not None:
            return f"Answer yes to describe it, or no. {super().offer()}"
        if typical := self.case.typical.get(self.key):
            return (
                f"Enter assumes {self.in_words(typical)}, as is typical of this machine. "
                "Or give another size for that force, yes to describe your own, or no."
            )
        return "Answer yes to describe it." + ("" if self.required else " Enter assumes no.")

    def reminder(self) -> str:
        return "Is there another?" if self.entered else self.question.ask

    def choices(self) -> Sequence[str]:
        return ["yes", "no", *(["clear"] if self.entered else [])]

    def unknown(self) -> None:
        self.answer("") if self.entered else super().unknown()

    def take(self, text: str) -> None:
        word, state = text.lower(), self.session.state.without_tasks_for(self.key)
        if word in YES:
            self.session.move_to(state.with_tasks(Draft(self.key)))
        elif word in NO and self.entered:
            self.answer("")
        elif word in NO and self.required:
            self.unknown()
        elif word in (*NO, "clear"):
            self.desk.answer(self.key, [] if self.key != "own_part" else None)
        elif not self._take_first_part(text):
            self.desk.answer(self.key, text)

    def _take_first_part(self, text: str) -> bool:
        """Whether the text is just a size, which saves a question."""
        session, form = self.session, forms.form_of(self.key, self.session.script)
        first = next(iter(form.fields.values()))
        if text == "0" and form.repeats:
            self.take("no")
            return True
        try:
            value = forms.read_field(first, text, self.case.units)
        except InputError as error:
            if readings_of(error) or not any(map(str.isdigit, text)):
                hint = "" if readings_of(error) else "Answer yes or no. "
                raise InputError(hint or error.message, field=self.key) from None
            return False
        if self.key == "forces" and (force := forms.resized_force(self.case, text)):
            self.desk.answer(self.key, dump_value(self.key, (force,), session.vocabulary))
        else:
            draft = Draft(self.key)
            session.move_to(forms.filled(session.state, draft, {first.key: value}, session.knowledge, session.script))
        return True


class FieldPrompt(Prompt):
    def __init__(self, desk: Desk, draft: Draft):
        super().__init__(desk)
        self.draft = draft
        self.system = self.session.case.units
        self.form = forms.form_of(draft.key, self.session.script)
        self.field = forms.open_fields(draft, self.form)[0]
        self.fallback = forms.fallback(self.field, draft, self.form)
        self.name = f"{draft.key}.{self.field.key}"
        self.unit = convert(0, self.field.unit, self.system)[1]

    def show(self) -> None:
        self.console.verbatim()
        earlier = len(self.draft.earlier) + len(
            self.session.case.given.get(self.draft.key, ()) if self.form.repeats else ()
        )
        count = f" {earlier + 1}" if self.form.repeats or self.form.fills else ""
        show_wording(self, self.field, f"{self.form.noun.capitalize()}{count}: ")
        if self.fallback is not None:
            taken = forms.field_in_words(self.field, self.fallback, self.system)
            self.console.note(f"Enter takes {taken}." if self.fallback else "Enter leaves it out.")

    def reminder(self) -> str:
        return self.field.ask

    def choices(self) -> Sequence[str]:
        return list(self.field.choices)

    def why(self) -> Sequence[str]:
        return [self.field.why]

    def meaning(self) -> str:
        return self.field.meaning

    def answer(self, text: str) -> None:
        if not text and self.fallback is None:
            raise InputError(
                f"The {self.form.noun} cannot be counted without this. `back` returns to the question before."
            )
        value = forms.read_field(self.field, text, self.system) if text else self.fallback or ""
        session = self.session
        state = forms.filled(session.state, self.draft, {self.field.key: value}, session.knowledge, session.script)
        if not text:
            self.console.note(f"Taken as {forms.field_in_words(self.field, value, self.system)}.")
        self.desk.move_to(state)
