"""The prompts that query an answer: implausible, ambiguous, about an unclear key, or in conflict with another."""

from collections.abc import Sequence
from dataclasses import replace

from advisor.consultation import blocks
from advisor.consultation.blocks import Text
from advisor.consultation.dialogue_turn import Prompt, Turn, options
from advisor.consultation.state import Ambiguity, Doubt, LooseEnd, Progress, Revisit
from advisor.consultation.step import clashing_keys
from advisor.consultation.typed_answers import picked
from advisor.errors import InputError
from advisor.text.spelling import quoted

_NEITHER = "none of these"


class DoubtPrompt(Prompt):
    name = "confirm"
    note = "Answer yes or no, or type the right value."

    def __init__(self, turn: Turn, doubt: Doubt):
        super().__init__(turn)
        self.key = doubt.key

    def reminder(self) -> str:
        return self.turn.case.doubts[self.key]

    def meaning(self) -> str:
        return f"I read your answer as {self.turn.described(self.key)}. That is possible, but rare. Check its unit."

    def unknown(self) -> None:
        self.turn.answer(self.key, "unknown")

    def answer(self, text: str) -> None:
        progress = self.turn.progress.without_task()
        if text == "yes":
            doubts = {key: doubt for key, doubt in progress.case.doubts.items() if key != self.key}
            self.turn.move_to(replace(progress, case=replace(progress.case, doubts=doubts)))
        elif text == "no":
            self.turn.move_to(self.turn.answered(progress, self.key, None).with_tasks(Revisit(self.key)))
        elif text:
            self.turn.answer(self.key, text)
        else:
            raise InputError(self.note)


class AmbiguityPrompt(Prompt):
    name = "which"

    def __init__(self, turn: Turn, ambiguity: Ambiguity):
        super().__init__(turn)
        self.ambiguity, self.key, self.readings = ambiguity, ambiguity.key, list(ambiguity.readings)

    def question(self) -> blocks.Question:
        return self.asking(f"{self.key}: {self.ambiguity.question}", choices=options(self.ambiguity.readings))

    def choices(self) -> Sequence[str]:
        return self.readings

    def meaning(self) -> str:
        if self.key == "part":
            return "Parts with the same name can have different ratings. If unsure, check each: `part = NAME` switches."
        return "A comma or point marks decimals in some countries, and thousands in others."

    def unknown(self) -> None:
        if self.key == "part":
            raise InputError(f"I cannot tell either. {self.meaning()}")
        self.turn.record(self.turn.answered(self.turn.progress.without_task(), self.key, "unknown"))

    def answer(self, text: str) -> None:
        holding = [reading for reading in self.readings if text.lower() in reading.lower() and not text[:1].isdigit()]
        try:
            text = holding[0] if len(holding) == 1 else picked(text, self.readings)
        except InputError:
            if not text or (text.isdigit() and self.key == "part"):
                raise
        progress = self.turn.progress
        progress = progress.without_task() if isinstance(progress.task, Ambiguity) else progress
        self.turn.record(self.turn.answered(progress, self.key, text))


class LooseEndPrompt(Prompt):
    name = "meaning"

    def __init__(self, turn: Turn, loose_end: LooseEnd):
        super().__init__(turn)
        self.text = loose_end.text
        self.keys = [key for key in loose_end.keys if key in self.turn.vocabulary.keys]

    def offered(self) -> dict[str, str]:
        questions = self.turn.script.questions
        meanings = {key: questions[key].ask if key in questions else self.turn.label(key) for key in self.keys}
        return meanings | {_NEITHER: "leave it out"}

    def reminder(self) -> str:
        return f"Which question does {quoted(self.text)} answer?"

    def answer(self, text: str) -> None:
        choices, progress = self.choices(), self.turn.progress.without_task()
        text = _NEITHER if text == "no" else choices[0] if text == "yes" and len(choices) == 2 else text
        if text and (choice := picked(text, choices)) != _NEITHER:
            self.take(choice, progress)
        else:
            self.turn.note(f"Left out: {quoted(self.text)}.")
            self.turn.move_to(progress if text else progress.with_unread(self.text))

    def take(self, choice: str, progress: Progress) -> None:
        try:
            self.turn.record(self.turn.answered(progress, choice, self.text))
        except InputError:  # the words name the topic, but are no answer as they stand
            self.turn.move_to(progress.with_tasks(Revisit(choice, self.text)))


class GuessPrompt(LooseEndPrompt):
    """Words that suggest an answer without giving it, such as a passing "Z axis"."""

    entry = "hinted_answer"
    note = "Enter leaves it out."

    def __init__(self, turn: Turn, loose_end: LooseEnd):
        super().__init__(turn, loose_end)
        self.key, machines = loose_end.keys[0], turn.vocabulary.machines
        self.values = {machines[each].title if self.key == "machine" else each: each for each in loose_end.options}

    def offered(self) -> dict[str, str]:
        script = self.turn.script
        known = {name: text for entry in script.menu.values() for name, text in entry.machines.items()}
        known |= asked.choices if (asked := script.questions.get(self.key)) else {}
        return {label: known.get(value, "") for label, value in self.values.items()} | {_NEITHER: "leave it out"}

    def reminder(self) -> str:
        about = f"Does that give the {self.turn.label(self.key).lower()} for this axis?"
        return f"You wrote {quoted(self.text)}. {'Which is your axis?' if self.key == 'machine' else about}"

    def take(self, choice: str, progress: Progress) -> None:
        self.turn.record(self.turn.answered(progress, self.key, self.values[choice]))


def loose_end_prompt(turn: Turn, loose_end: LooseEnd) -> Prompt:
    return (GuessPrompt if loose_end.options else LooseEndPrompt)(turn, loose_end)


class ClashPrompt(Prompt):
    name = "change"

    def __init__(self, turn: Turn, error: InputError):
        super().__init__(turn)
        self.error = error
        keys = clashing_keys(error, self.turn.case, self.turn.script, self.turn.progress.latest)
        self.keys = [key for key in keys if key in self.turn.vocabulary.keys]

    def question(self) -> blocks.Question:
        return self.asking(
            "These answers do not fit together.",
            Text(str(self.error), "error"),
            *([self.reminder()] if self.keys else []),
            choices=options({key: f"now {self.turn.described(key)}" for key in self.keys}),
        )

    def choices(self) -> Sequence[str]:
        return self.keys

    def unknown(self) -> None:
        key = next((key for key in self.keys if key in self.turn.case.given), None)
        if key is None:
            raise InputError(self.meaning())
        self.turn.answer(key, "unknown")

    def answer(self, text: str) -> None:
        if not self.keys:
            raise InputError(self.meaning())
        self.turn.move_to(self.turn.progress.with_tasks(Revisit(picked(text, self.keys))))


class FaultPrompt(Prompt):
    """The advisor failed on these answers. They can still be changed and saved."""

    name, entry = "next", "our_fault"

    def question(self) -> blocks.Question:
        return self.asking(note=self.meaning())

    def answer(self, text: str) -> None:
        raise InputError(self.meaning())
