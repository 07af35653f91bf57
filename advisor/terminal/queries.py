"""The prompts that query an answer: implausible, ambiguous, or at odds with another."""

from collections.abc import Sequence
from dataclasses import replace

from advisor.consultation.answers import picked
from advisor.consultation.state import Ambiguity, Revisit
from advisor.consultation.step import clashing_keys
from advisor.errors import InputError
from advisor.terminal.desk import Desk, Prompt


class DoubtPrompt(Prompt):
    name = "confirm"

    def __init__(self, desk: Desk, key: str):
        super().__init__(desk)
        self.key = key

    def show(self) -> None:
        self.console.heading(self.reminder())
        self.console.note("Answer yes or no, or type the right value.")

    def reminder(self) -> str:
        return self.session.case.doubts[self.key]

    def choices(self) -> Sequence[str]:
        return ["yes", "no"]

    def why(self) -> Sequence[str]:
        return ["A slip in a unit is the most common way to the wrong part, so I ask before I use an unusual value."]

    def meaning(self) -> str:
        return f"I read your answer as {self.desk.described(self.key)}. That is possible, but rare. Check its unit."

    def unknown(self) -> None:
        self.desk.answer(self.key, "unknown")

    def answer(self, text: str) -> None:
        state = self.session.state.without_task()
        if text == "yes":
            doubts = {key: doubt for key, doubt in state.case.doubts.items() if key != self.key}
            self.session.move_to(replace(state, case=replace(state.case, doubts=doubts)))
        elif text == "no":
            self.session.move_to(self.session.answered(state, self.key, None).with_tasks(Revisit(self.key)))
        elif text:
            self.desk.answer(self.key, text)
        else:
            raise InputError("Answer yes or no, or type the right value.")


class AmbiguityPrompt(Prompt):
    name = "which"

    def __init__(self, desk: Desk, ambiguity: Ambiguity):
        super().__init__(desk)
        self.key, self.message, self.readings = ambiguity.key, ambiguity.message, ambiguity.readings

    def show(self) -> None:
        problem, *lines = self.message.splitlines()
        details = {name.strip(): detail for name, _, detail in (line.partition(": ") for line in lines)}
        self.console.heading(f"{self.key}: {problem}")
        self.show_choices({reading: details.get(reading, "") for reading in self.readings})

    def reminder(self) -> str:
        return "Which did you mean?"

    def choices(self) -> Sequence[str]:
        return self.readings

    def why(self) -> Sequence[str]:
        return ["These readings give different results, so I will not guess."]

    def meaning(self) -> str:
        if self.key == "part":
            return "Parts with the same name can have different ratings. If unsure, check each: `part = NAME` switches."
        return "A comma or point marks decimals in some countries, and thousands in others."

    def unknown(self) -> None:
        if self.key == "part":
            raise InputError(f"I cannot tell either. {self.meaning()}")
        self.desk.move_to(self.session.answered(self.session.state.without_task(), self.key, "unknown"))

    def answer(self, text: str) -> None:
        holding = [reading for reading in self.readings if text.lower() in reading.lower() and not text[:1].isdigit()]
        try:
            text = holding[0] if len(holding) == 1 else picked(text, self.readings)
        except InputError:
            if not text or (text.isdigit() and self.key == "part"):
                raise
        state = self.session.state
        state = state.without_task() if isinstance(state.task, Ambiguity) else state
        self.desk.move_to(self.session.answered(state, self.key, text))


class ClashPrompt(Prompt):
    name = "change"

    def __init__(self, desk: Desk, error: InputError):
        super().__init__(desk)
        self.error = error
        keys = clashing_keys(error, self.session.case, self.session.script, self.session.state.latest)
        self.keys = [key for key in keys if key in self.session.vocabulary.keys]

    def show(self) -> None:
        self.console.heading("These answers do not fit together.")
        self.console.note(str(self.error))
        if self.keys:
            self.console.say(self.reminder())
            self.show_choices({key: f"now {self.desk.described(key)}" for key in self.keys})

    def reminder(self) -> str:
        return "Which one should change?"

    def choices(self) -> Sequence[str]:
        return self.keys

    def why(self) -> Sequence[str]:
        return ["No real axis could meet all these answers at once, so one of them must be a slip."]

    def meaning(self) -> str:
        return "Pick an answer to give again, or type KEY = VALUE. `back` undoes the last. All the others are kept."

    def unknown(self) -> None:
        key = next((key for key in self.keys if key in self.session.case.given), None)
        if key is None:
            raise InputError(self.meaning())
        self.desk.answer(key, "unknown")

    def answer(self, text: str) -> None:
        if not self.keys:
            raise InputError(self.meaning())
        self.session.move_to(self.session.state.with_tasks(Revisit(picked(text, self.keys))))


class FaultPrompt(Prompt):
    """The advisor failed on these answers. They can still be changed and saved."""

    name = "next"

    def show(self) -> None:
        self.console.note(self.meaning())

    def why(self) -> Sequence[str]:
        return ["The fault is in the advisor, not in your answers."]

    def meaning(self) -> str:
        return "`back` undoes the last answer, KEY = VALUE changes one, and `save FILE` keeps them all."

    def answer(self, text: str) -> None:
        raise InputError(self.meaning())
