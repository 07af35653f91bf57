import json
import re
import subprocess
import sys

import pytest

import advisor

CASE = {"part": "SBG20FL", "load": "25 kg", "stroke": "400 mm"}


def test_the_documented_example_prints_what_the_page_shows(root, tmp_path, monkeypatch, capsys):
    page = (root / "docs/python-api.md").read_text(encoding="utf-8")
    code, shown = (re.search(f"```{kind}\n(.*?)```", page, re.DOTALL)[1] for kind in ("python", "text"))
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert capsys.readouterr().out == shown
    assert (tmp_path / "table.pdf").read_bytes().startswith(b"%PDF")


def test_a_dict_and_a_file_give_the_same_result(tmp_path):
    path = tmp_path / "case.json"
    path.write_text(json.dumps(CASE))
    from_file = advisor.check(str(path))
    assert from_file.to_dict() == advisor.check(CASE).to_dict() == json.loads(from_file.render("json"))
    assert repr(from_file) == "<Outcome passes: Diamond Case SBG20FL>"


@pytest.mark.parametrize(
    ("case", "field"),
    [
        ({**CASE, "load": "3 m"}, "load"),
        ({**CASE, "strok": 1}, "strok"),
        ({"load": 1, "stroke": 9}, "part"),
        (7, "case"),
    ],
)
def test_bad_input_names_its_field(case, field):
    with pytest.raises(advisor.InputError) as refusal:
        advisor.check(case)
    assert refusal.value.field == field


def test_an_unknown_format_is_refused(outcomes, tmp_path):
    with pytest.raises(advisor.InputError, match="text, json, md"):
        outcomes["rail"].render("docx")
    with pytest.raises(advisor.InputError, match=r"\.pdf"):
        outcomes["rail"].save(tmp_path / "report.docx")


def test_save_never_replaces_the_case_file(tmp_path):
    path = tmp_path / "case.json"
    path.write_text(json.dumps(CASE))
    with pytest.raises(advisor.InputError, match="is an input"):
        advisor.check(path).save(path)
    assert json.loads(path.read_text()) == CASE


def test_a_failed_write_leaves_the_old_file(outcomes, tmp_path, monkeypatch):
    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    (tmp_path / "report.md").write_text("old")
    monkeypatch.setattr("os.fsync", disk_full)
    with pytest.raises(advisor.InputError, match="No space left"):
        outcomes["rail"].save(tmp_path / "report.md")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("report.md", "old")]


def test_importing_the_package_loads_no_heavy_library(root):
    code = "import sys, advisor; print(sorted({'pydantic', 'yaml', 'jinja2', 'typst', 'openpyxl'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], cwd=root, capture_output=True, text=True).stdout == "[]\n"


def test_a_report_shows_what_came_from_the_users_knowledge(tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/ours.yaml").write_text(
        "stage: part\nrules:\n  - {id: ours.guard, when: [orientation == horizontal], say: warning,\n"
        "     because: Fit the <b>house</b> guard., source: judgement}\n"
    )
    page = advisor.check(CASE, knowledge=tmp_path).render("html").decode()
    first_page = page.split("1. The axis")[0]
    assert "Fit the &lt;b&gt;house&lt;/b&gt; guard." in first_page
    assert "From your knowledge folder" in first_page and "--knowledge DIR" in page
