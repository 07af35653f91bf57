"""`save` and `export`. The files come out as blocks, which the front end writes or offers as downloads."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from advisor.consultation import blocks
from advisor.consultation.blocks import Text, WriteFile
from advisor.consultation.dialogue_turn import Prompt, Turn
from advisor.consultation.saved import case_text
from advisor.consultation.state import Overwrite
from advisor.errors import InputError
from advisor.reports.export import render
from advisor.reports.formats import ENDINGS, format_for

_NOT_CASE_FILES = {*ENDINGS.values(), ".tsv"} - {".json", ".txt"}


def save(turn: Turn, name: str) -> None:
    path = _unquoted(name)
    ending = Path(path).suffix.lower()
    if ending in _NOT_CASE_FILES:
        raise InputError(f"`save` keeps the answers, in a .yaml or .json file. For a report, type: export {name}")
    text = partial(case_text, turn.state, as_json=ending == ".json")
    turn.add(WriteFile(path, "case", lambda: text().encode(errors="replace")))


def export(turn: Turn, name: str) -> None:
    early = "" if turn.progress.assume_rest else "What you have not answered yet is assumed in it."
    turn.add(report_file(name, partial(render, turn.result(), knowledge=turn.knowledge), early))


def report_file(name: str, in_format: Callable[[str], bytes], remark: str = "") -> WriteFile:
    return WriteFile(_unquoted(name), "report", partial(in_format, format_for(Path(_unquoted(name)))), remark)


def _unquoted(name: str) -> str:
    return name[1:-1] if len(name) > 2 and name[0] == name[-1] and name[0] in "'\"" else name


class OverwritePrompt(Prompt):
    name = "replace"

    def __init__(self, turn: Turn, overwrite: Overwrite):
        super().__init__(turn)
        self.file = overwrite.file
        self.reword(ask=f"{self.file.name} already exists. Replace it? Answer yes or no.")

    def question(self) -> blocks.Question:
        return self.asking(Text(self.wording.ask))

    def dismiss(self) -> None:
        super().dismiss()
        self.turn.note(f"{self.file.name} is left as it was.")

    def answer(self, text: str) -> None:
        if text == "yes":
            super().dismiss()
            self.turn.add(replace(self.file, may_replace=True))
            return
        self.dismiss()
        if text not in ("", "no"):
            self.turn.passed_on = text
