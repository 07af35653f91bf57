"""Exploring a result: how, why not, what if, compare, choose and more."""

import re

import pytest

RAIL = ("load = 25 kg", "stroke = 400 mm", "family = profile_rail", "done")
# NIKO's second sample, whose 245 N on each bushing needs size 30 for 6,000 km.
SAMPLE = (
    "maker = NIKO, series = LME, shaft_support = continuous, fw = 1, shock = none",
    "load = 980 N, stroke = 1 m, cycles_per_minute = 5, life = 10000 h",
    "done",
)


def reply_to(record, command):
    return " ".join(record.text.split(f"> {command}\n")[1].split("\nnext> ")[0].split())


def test_how_runs_from_the_answers_through_the_formula_to_the_sources(talk):
    reply = reply_to(talk(*SAMPLE, "how life"), "how life")
    steps = ("You said", "245 N", "Contact factor fc: 0.81", "× 50 km", "6,000 km", "Life: passes", "Sources:")
    places = [reply.index(step) for step in steps]
    assert places == sorted(places)


@pytest.mark.parametrize("axis", [RAIL, SAMPLE, ("load = 3 kg", "stroke = 500", "part = LM8UU", "done")])
def test_how_explains_every_check_and_every_piece_of_advice(talk, exported, axis):
    def each_topic(_):
        result = exported()
        lines.extend(
            f"how {name}" for name in (*(c["id"] for c in result["recommendation"]["checks"]), *result["advice"])
        )
        return "how part"

    lines, asked = [], iter(range(99))
    record = talk(*axis, "export r.json", each_topic, reply=lambda _: (lines + ["quit"])[next(asked)])
    assert len(lines) > 10
    for line in ("how part", *lines):
        assert len(reply_to(record, line).split()) > 5 and "Try how with" not in reply_to(record, line), line


def test_why_not_names_the_check_and_by_how_much(talk):
    reply = reply_to(talk(*SAMPLE, "why not NIKO LME25OP"), "why not NIKO LME25OP")
    assert re.search(r"Life is [0-9,]+ km, against 6,000 km needed \([0-9]+ % short\)", reply)


def test_what_if_shows_both_sides_and_changes_nothing(talk, saved):
    record = talk(*SAMPLE, "save before.yaml", "what if load = 490 N", "save s.yaml")
    assert "245 N 123 N" in reply_to(record, "what if load = 490 N").replace("122 N", "123 N")
    assert saved() == saved("before.yaml")


def test_choose_takes_a_listed_alternative_and_gives_it_back(talk, exported):
    record = talk(*RAIL, "export r.json", "compare", "choose 1", "export chosen.json", "choose 0", "export again.json")
    first, chosen = exported()["alternatives"][0], exported("chosen.json")
    assert f"1 {first['maker']} {first['designation']}" in reply_to(record, "compare")
    assert (chosen["status"], chosen["recommendation"]["designation"]) == ("passes", first["designation"])
    assert exported("again.json")["recommendation"] == exported()["recommendation"]


def test_choose_means_a_part_even_while_changes_are_on_offer(talk, exported):
    record = talk("load = 3 kg", "stroke = 500", "part = LM8UU", "done", "choose", "choose 1", "export r.json")
    assert f"1 {exported()['recommendation']['maker']} {exported()['recommendation']['designation']}" in reply_to(
        record, "choose"
    )


def test_a_stray_number_changes_nothing(talk, saved):
    talk(*RAIL, "1", "save s.yaml")
    assert not saved().names_a_part


def test_more_asks_what_is_picked_and_returns_to_the_result(talk, saved):
    record = talk(*RAIL, "more", "temperature", "45", "save s.yaml")
    assert record.prompts[-5:] == ["next", "pick", "temperature", "next", "next"]
    assert saved().given["temperature"] == 45
    assert "housing" not in record.text.split("> more\n")[1].split("pick>")[0]


def test_what_if_shows_the_advice_that_it_adds_or_takes_away(talk):
    hot = "what if temperature = 75"
    assert "Fixed and floating side - fix the rail" in reply_to(talk(*RAIL, hot), hot)
    cool = "what if temperature = 30"
    assert re.search(
        r"Fixed and floating side fix the rail[a-z, ]* - ", reply_to(talk("temperature = 75", *RAIL, cool), cool)
    )
