"""The one table of commands, which makes their dispatch, their help and their completion."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from importlib import import_module

from advisor.consultation.questions import Script
from advisor.consultation.replies import phrase_for
from advisor.errors import InputError
from advisor.terminal.desk import Desk, Prompt, Quit


@dataclass(frozen=True)
class Command:
    name: str
    argument: str  # in brackets if it may be left out
    summary: str
    runs: str  # module.function in this package, imported on first use to keep the start quick
    aliases: tuple[str, ...] = ()
    example: str = ""
    completes: Callable[[Desk], Iterable[str]] = lambda _: ()
    of_prompt: bool = False  # acts on the prompt that stands
    keeps_aside: bool = False
    of_result: bool = False

    def run(self, desk: Desk, prompt: Prompt, argument: str) -> None:
        if self.example and not argument:
            raise InputError(f"Say which, as in: {self.name} {self.example}")
        module, function = self.runs.split(".")
        action = getattr(import_module(f"advisor.terminal.{module}"), function)
        action(desk, *([prompt] if self.of_prompt else [argument] if self.argument else []))


def _keys(desk: Desk) -> list[str]:
    return [key for key in desk.session.vocabulary.keys if key != "saved_result"]


def _assignments(desk: Desk) -> list[str]:
    return [f"{key} = " for key in _keys(desk)]


def _terms(_: Desk) -> Iterable[str]:
    from advisor.teaching.glossary import terms

    return terms()


def _topics(desk: Desk) -> Iterable[str]:
    return ["part", *desk.session.script.how_words, *_keys(desk)]


def _parts(desk: Desk) -> Iterable[str]:
    return (part.designation for part in desk.session.knowledge.catalogue.parts)


def _rivals(desk: Desk) -> Iterable[str]:
    parts = desk.session.knowledge.catalogue.parts
    return sorted({name for part in parts for name in (part.family, part.maker, part.series)})


_WHAT_IS = ("what is", "what's", "whats", "what are", "what does", "define", "help", "?")

# fmt: off
COMMANDS = (
    Command("why", "", "what this answer decides", "everyday.why", of_prompt=True),
    Command("?", "", "what the question means, with examples", "everyday.meaning", of_prompt=True),
    Command("unknown", "", "let me assume an answer, and say so", "commands.unknown", of_prompt=True),
    Command("back", "", "undo the last answer or change", "everyday.back", of_prompt=True),
    Command("review", "", "list the answers so far", "everyday.review", keeps_aside=True),
    Command("edit", "[KEY]", "answer a question again", "everyday.edit", ("change", "set"), completes=_keys),
    Command("explain", "TERM", "what a word means", "everyday.explain", _WHAT_IS, "static safety", _terms,
            keeps_aside=True),
    Command("done", "", "assume the rest and show the result", "everyday.done"),
    Command("save", "FILE", "keep the answers, to resume or rerun", "filing.save", (), "axis.yaml"),
    Command("export", "FILE", "write the report: .pdf .html .md .txt .json .csv", "filing.export", (), "report.pdf"),
    Command("restart", "", "start a new axis; back returns to this one", "everyday.restart"),
    Command("help", "", "this list", "commands.show_help", keeps_aside=True),
    Command("quit", "", "leave; the answers are kept", "commands.leave"),
    Command("how", "[TOPIC]", "the chain from your answers to a figure or advice", "exploring.how", ("why",),
            completes=_topics, of_result=True),
    Command("why not", "NAME", "why a part, series, maker or family lost", "exploring.why_not", ("whynot",), "KH",
            _rivals, of_result=True),
    Command("what if", "KEY = VALUE", "before and after; changes nothing", "trying.try_change",
            ("whatif", "what-if"), "load = 40 kg", _assignments, of_result=True),
    Command("compare", "[NAMES]", "parts side by side", "choosing.compare", completes=_parts, of_result=True),
    Command("choose", "[N or NAME]", "take an alternative; choose 0 returns to mine", "choosing.choose",
            completes=_parts, of_result=True),
    Command("accept", "[N]", "make one of the changes offered when nothing passes", "choosing.accept", of_result=True),
    Command("more", "", "the finer questions, the most telling first", "everyday.more", of_result=True),
    Command("advice", "", "all the advice, with assembly and upkeep", "exploring.advice", of_result=True),
    Command("show", "", "the result again", "exploring.show", ("result",), of_result=True),
)
# fmt: on


def find_command(line: str, script: Script) -> tuple[Command, str] | None:
    """The command with the longest name that starts the line, and its argument."""
    bare = phrase_for(line, script.command_words) or line.lower().strip("`").rstrip("?!.") or line[:1]
    matches = []
    for command in COMMANDS:
        for name in (command.name, *command.aliases):
            if bare == name:
                matches.append((len(line), command.name == name, command, ""))
            elif command.argument and line.lower().startswith(f"{name} "):
                matches.append((len(name), False, command, line[len(name) + 1 :]))
    return max(matches, key=lambda match: match[:2])[2:] if matches else None


def nearest_command(line: str) -> str | None:
    from difflib import get_close_matches

    words = re.findall("[a-z]+", line.lower()[:40])
    names = [command.name for command in COMMANDS if command.argument or len(words) == 1]
    for count, cutoff in ((2, 0.8), (1, 0.65 if len(words) == 1 else 0.75)):
        near = get_close_matches(" ".join(words[:count]), [n for n in names if n.count(" ") == count - 1], 1, cutoff)
        if near and line[:1].isalpha():
            return near[0]
    return None


def completions(desk: Desk, prompt: Prompt, typed: str) -> Iterator[str]:
    """Whole lines that the typed start could become. With nothing typed, just the choices."""
    yield from prompt.choices()
    if prompt.name == "part" and typed:
        yield from _parts(desk)
    if not typed and prompt.choices():
        return
    for command in COMMANDS:
        if typed.lower().startswith(f"{command.name} "):
            yield from (f"{command.name} {argument}" for argument in command.completes(desk))
        else:
            yield command.name + (" " if command.argument else "")
    name, equals, value = typed.partition("=")
    if key := desk.session.vocabulary.find(name.strip()) if equals else None:
        start = typed.removesuffix(value.lstrip())
        values = _parts(desk) if key.name == "part" else ("yes", "no") if key.kind == "flag" else key.choices
        yield from (start + each for each in values)
    elif typed:
        yield from _assignments(desk)


def show_help(desk: Desk) -> None:
    rows = {False: [("KEY = VALUE", "answer ahead, or change an answer: load = 25 kg")], True: []}
    for command in COMMANDS:
        rows[command.of_result].append((f"{command.name} {command.argument}".strip(), command.summary))
    for of_result, title in ((False, "At any prompt:"), (True, "Once the load and stroke are known:")):
        desk.console.heading(title)
        desk.console.columns(rows[of_result])


def unknown(_: Desk, prompt: Prompt) -> None:
    prompt.unknown()


def leave(_: Desk) -> None:
    raise Quit
