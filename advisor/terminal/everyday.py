"""The commands that steer the questions."""

from dataclasses import replace

from advisor.consultation import forms
from advisor.consultation.answers import changed_keys, value_in_words
from advisor.consultation.state import Ambiguity, LooseEnd, Revisit, State
from advisor.consultation.step import finer_questions, missing
from advisor.errors import InputError
from advisor.reading.spelling import listed, quoted
from advisor.terminal.closing import QuestionMenu
from advisor.terminal.desk import Desk, Prompt


def why(desk: Desk, prompt: Prompt) -> None:
    desk.console.note(" ".join(prompt.why()))


def meaning(desk: Desk, prompt: Prompt) -> None:
    desk.console.note(prompt.meaning())


def back(desk: Desk, prompt: Prompt) -> None:
    if prompt is desk.aside:
        prompt.dismiss()
        return
    undone = desk.session.case
    if not desk.session.back():
        raise InputError("There is nothing to go back to.")
    if keys := changed_keys(undone, desk.session.case):
        desk.console.note(f"Taken back: {listed([desk.label(key).lower() for key in keys], 'and')}.")


def review(desk: Desk) -> None:
    session, case = desk.session, desk.session.case
    defaults = {key: default[0] for key, default in session.outlook().defaults.items()} | dict(case.typical)
    assumed = [key for key in session.vocabulary.keys if key in {*case.unknown, *case.typical} - {*case.given}]

    def assumption(key: str) -> str:
        return value_in_words(key, defaults.get(key), case.units, session.vocabulary)

    if not case.given and not assumed:
        desk.console.note("There are no answers yet.")
        return
    for title, rows in (
        ("You said:", [(key, desk.described(key)) for key in session.vocabulary.keys if key in case.given]),
        ("Assumed:", [(key, assumption(key)) for key in assumed]),
    ):
        if rows:
            desk.console.heading(title)
            desk.console.columns(rows)
    desk.console.say("To change one, type `edit KEY`, or KEY = VALUE.")


def edit(desk: Desk, name: str) -> None:
    session = desk.session
    if name:
        key = session.vocabulary.key(name).name
        session.move_to(session.state.without_tasks_for(key).with_tasks(Revisit(key)))
        return
    answered = {*session.case.given, *session.case.unknown, *session.case.typical}
    answers = {key: desk.described(key) for key in session.vocabulary.keys if key in answered}
    if not answers:
        raise InputError("There are no answers to change yet.")
    desk.aside = QuestionMenu(desk, "Which answer should change?", answers, (), "Give its number, or Enter for none.")


def more(desk: Desk) -> None:
    session = desk.session
    result = session.result()
    assumed = {each.key: each for each in result.assumptions}
    keys = [question.key for question in finer_questions(result, session.outlook(), session.script)]
    if not keys:
        raise InputError("Every question that matters has an answer. `edit` changes one.")
    sensitive = [key for key in keys if key in assumed and assumed[key].sensitive]
    answers = {key: assumed[key].text if key in assumed else "not given" for key in keys}
    answers |= {key: f"{answers[key]} *" for key in sensitive}
    title = "These are assumed for now." + (" Those with a * could change the result." if sensitive else "")
    hint = (
        f"Give one or more numbers, or Enter for {'those with a *' if sensitive else 'all'}. `done` stops at any point."
    )
    desk.aside = QuestionMenu(desk, title, answers, sensitive or keys, hint)


def done(desk: Desk) -> None:
    state = _with_draft_finished(desk, desk.session.state)
    for task in state.agenda:
        if isinstance(task, LooseEnd):
            desk.console.note(f"Left out: {quoted(task.text)}.")
    # An ambiguous figure is never guessed, and never dropped.
    unsettled = tuple(task for task in state.agenda if isinstance(task, Ambiguity))
    finished = replace(state, opened=True, assume_rest=True, agenda=unsettled)
    if desk.session.state.assume_rest and not desk.session.state.agenda:
        desk.session.state = finished  # shown again, but no step for `back` to undo
    else:
        desk.move_to(finished)
    if keys := missing(state.case):
        desk.console.note(f"I can assume all but the {listed(keys, 'and the')}.")


def _with_draft_finished(desk: Desk, state: State) -> State:
    session, draft = desk.session, state.draft
    if draft is None:
        return state
    finished = forms.completed(state, draft, session.knowledge, session.script)
    if finished is None or finished.draft:
        desk.console.note(f"Left out: the half-entered {forms.form_of(draft.key, session.script).noun}.")
    return finished or state


def explain(desk: Desk, term: str) -> None:
    from advisor.teaching import glossary

    try:
        text = glossary.explain(term)
    except InputError:
        key = desk.session.vocabulary.find(term)
        if key is None or key.name not in desk.session.script.questions:
            raise
        text = desk.session.script.questions[key.name].meaning
    desk.console.preformatted(text)
