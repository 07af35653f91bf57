"""diagnose."""

import argparse

from advisor.cases.parsing import read_case, with_settings
from advisor.cli.output import Destination, tell
from advisor.errors import InputError
from advisor.knowledge_base.knowledge import load_knowledge
from advisor.model.case import Case


def diagnose(options: argparse.Namespace) -> int:
    if options.file or options.settings:
        return _from_the_case(options)
    if options.output or options.format not in (None, "text"):
        example = "advisor diagnose --set symptoms=binding -o report.pdf"
        raise InputError(f"a report needs a case, as in: {example}. In the interview, type `export FILE`.")
    from advisor.terminal.loop import run_diagnosis

    return run_diagnosis(load_knowledge(options.knowledge))


def _from_the_case(options: argparse.Namespace) -> int:
    # Imported here, so that the interview's first prompt does not wait for the calculator.
    from advisor.diagnosis.diagnose import diagnose as find_causes
    from advisor.reports.diagnosis import diagnosis_screen, render_diagnosis
    from advisor.reports.plain_text import TextLayout

    destination = Destination.chosen(options, [options.file] if options.file else [])
    knowledge = load_knowledge(options.knowledge)
    case = read_case(options.file, knowledge.vocabulary, options.encoding) if options.file else Case()
    found = find_causes(with_settings(case, options.settings, knowledge.vocabulary), knowledge)
    if destination.format == "text" and not (options.full or destination.path):
        screen = diagnosis_screen(found, TextLayout(destination.width, destination.ascii_only))
        destination.deliver(f"{screen}\n\nAdd --full for every cause, or -o report.pdf for a report.\n")
    else:
        destination.deliver(render_diagnosis(found, destination.format, knowledge))
    if destination.path:
        tell(found.summary)
    return found.exit_status
