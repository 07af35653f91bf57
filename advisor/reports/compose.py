"""A result as a report: a first page that stands alone, then the evidence."""

from collections.abc import Iterable
from typing import Any

import yaml

from advisor.cases.writing import dump_case
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.case import Case
from advisor.model.results import Input, Result
from advisor.reports import evidence, summary
from advisor.reports.document import Facts, Listing, ListItem, Paragraph, Report, Section, Verbatim, filled, section
from advisor.reports.pictures.gallery import Gallery, draw
from advisor.reports.wording import cut, sentences, words
from advisor.text.display import one_line

LONGEST_TITLE = 140
ASSUMPTIONS_IN_FULL, ASSUMPTIONS_NAMED = 3, 30
SHORT_VALUE, LONGEST_VALUE = 24, 300  # characters: for a third of a line, and for the first page at all


def compose(result: Result, knowledge: Knowledge, *, pictures: bool) -> Report:
    gallery, is_check = draw(result) if pictures else Gallery(), result.status in ("passes", "fails")
    title = named_title(result.case) or f"Linear guide {'check' if is_check else 'selection'}"
    versions = f"Linear guide advisor {result.program_version}, knowledge {result.knowledge_version}"
    front = [
        section("What to order", summary.order_table(result)),
        _duty(result),
        summary.checks(result),
        summary.ways_out(result),
        _specification(result),
        section("Warnings", Listing([ListItem(text) for text in summary.warning_texts(result)])),
        summary.assumptions(result, in_full=ASSUMPTIONS_IN_FULL, named=ASSUMPTIONS_NAMED, rest="listed later"),
        section("From your knowledge folder", Paragraph(sentences(*result.user_knowledge))),
    ]
    details = [
        evidence.axis(result, gallery),
        evidence.inputs(result),
        evidence.motion(result, gallery),
        evidence.loads(result),
        evidence.margins(result, gallery),
        evidence.deflection(result, gallery),
        evidence.calculations(result),
        evidence.advice(result),
        section("Drawing call-outs", evidence.notes(result.callouts), gallery.zones if result.recommendation else None),
        section("Assembly", evidence.notes(result.assembly, numbered=True)),
        section("Lubrication and maintenance", evidence.notes(result.maintenance)),
        evidence.alternatives(result),
        summary.equivalents(result),
        evidence.bill(result),
        section("Warnings, with their sources", evidence.notes([w for w in result.warnings if w not in result.errata])),
        section("Corrections to the catalogue for this part", evidence.notes(result.errata)),
        section("Limits of the method", evidence.notes(result.method_limits)),
        evidence.minor_assumptions(result),
        case_listing(result.case, "check" if is_check else "recommend", versions, knowledge),
    ]
    numbered = [Section(f"{number}. {each.title}", each.blocks) for number, each in enumerate(filled(details), 1)]
    return Report(title, summary.verdict(result), filled(front), numbered, versions)


def named_title(case: Case) -> str:
    return cut(one_line(str(case.stated("name") or "")), LONGEST_TITLE)


def _duty(result: Result) -> Section:
    given = [each for each in result.inputs if each.state == "given" and each.key not in ("name", "units")]
    short = [ListItem(each.text, words(each.label)) for each in given if len(each.text) <= SHORT_VALUE]
    long = [ListItem(_in_brief(each), words(each.label)) for each in given if len(each.text) > SHORT_VALUE]
    return section("The axis, as given", Facts(short, 3), Facts(long, 1))


def _in_brief(given: Input) -> str:
    too_many = isinstance(given.value, list) and len(given.text) > LONGEST_VALUE
    return f"{len(given.value)}, listed under Inputs" if too_many else given.text


def _specification(result: Result) -> Section:
    headlines = [ListItem(advice.text, advice.label) for advice in result.advice.values() if advice.headline]
    return section("Advice in brief", Facts(headlines, 2))


def case_listing(answers: Case, command: str, versions: str, knowledge: Knowledge) -> Section:
    folder = " --knowledge DIR" if knowledge.user_dir else ""
    how = f'To run it again, save these lines as case.yaml and type "advisor {command} case.yaml{folder}".'
    case = yaml.dump(
        dump_case(answers, knowledge.vocabulary), Dumper=_CaseDumper, sort_keys=False, allow_unicode=True, width=88
    )
    return section("Versions, and the case", Paragraph(f"{versions}. {how}"), Verbatim(case.replace("<", r"\x3C")))


class _CaseDumper(yaml.SafeDumper):
    """Double-quotes any text with a "<", so that it can be escaped for Markdown readers that know no code fences."""

    def represent_scalar(self, tag: str, value: object, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, '"' if "<" in str(value) or "\n" in str(value) else style)

    def represent_sequence(
        self, tag: str, sequence: Iterable[Any], flow_style: bool | None = None
    ) -> yaml.SequenceNode:
        node = super().represent_sequence(tag, sequence, flow_style)
        for item in node.value:
            item.flow_style = True  # one line for each mass or force
        return node

    def ignore_aliases(self, data: object) -> bool:
        return True
