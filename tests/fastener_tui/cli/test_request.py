import html
import shlex
from datetime import date

import pytest

from fastener_tui import commands
from fastener_tui.cli.questions import question_from
from fastener_tui.render.request import request_text

ESTIMATE = "allowable MS20470D5 --gage 1.6mm --material 7075-T6"
WHO = "--aircraft SX-TST --location 'STA 500' --by TECH-01 --note 'No stock'"
LINES_ON_A_PAGE = 66


def test_the_page_holds_the_facts_the_calculation_and_blanks(cli):
    done = cli(f"request {WHO} {ESTIMATE}")
    wanted = ("SX-TST", "STA 500", "TECH-01", "No stock", "gage 1.6mm", "Fig. 29, Table III", "34 ksi")
    assert done.code == 0
    assert all(text in " ".join(done.out.split()) for text in (*wanted, str(date.today()), "[ ] Approved"))


@pytest.mark.parametrize(
    "line",
    [
        ESTIMATE,
        "substitute BACB30NW8K6 BACB30NY8K6 --gage 0.16 --material 2024-T3 --loading shear --load 900",
        "select --gage 0.1 --stack 0.2 --material 7075-T6 --load 500 --head flush --access both "
        "--loading shear",
        "plan NAS1399D5-3 --load 3000 --gage 0.100 --material 2024-T3",
        "check hole BACB30MY6K5 --measured 0.189 --measured 0.192",
        "strength stress --sx -400 --yield 350 --units mm",
    ],
)
def test_any_refer_or_reject_fits_one_page(cli, line):
    done = cli(f"request {line} {WHO}")
    lines = done.out.splitlines()
    assert done.code == 0, done.out
    assert len(lines) <= LINES_ON_A_PAGE
    assert max(map(len, lines)) <= 78


def test_every_example_that_refers_makes_a_page():
    pages = []
    for command in commands.all_commands():
        for example in commands.question(command).examples:
            question = question_from(shlex.split(f"{command} {example}"))
            if (answer := question.answer()).status in ("refer", "reject"):
                pages.append(request_text(command, question, answer, {}))
    assert pages
    assert all("-- Finding --" in page and "Disposition" in page for page in pages)


def test_html_by_suffix_and_text_stays_text(cli, tmp_path):
    file = tmp_path / "request.HTML"
    done = cli(f"request {ESTIMATE} --json --output", file, "--note", "<script>x</script>\x1b[2J", "--json")
    page = file.read_text("utf-8")
    assert done.json["values"] == {"file": str(file)}
    assert page.startswith("<!doctype html>")
    assert "&lt;script&gt;" in page
    assert "<script" not in page and "\x1b" not in page


@pytest.mark.parametrize("option", ["--aircraft", "--location", "--number", "--by", "--work-order", "--note"])
def test_typed_text_is_never_markup_or_a_template(cli, tmp_path, option):
    typed = "</pre><script>{{7*7}}{%x%}\"'&amp;"
    file = tmp_path / "request.html"
    assert cli(f"request {ESTIMATE} --output", file, option, typed + "\u202e").code == 0
    written = file.read_text("utf-8")
    assert typed + "\ufffd" in html.unescape(written)
    assert "<script" not in written and written.count("</pre>") == written.count("<pre>")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("hole BACB30MY6K5", "nothing to ask"),
        ("log list", "not a command"),
        ("oversize BACB30MY6K5 --measured 0.3 --log", "records nothing"),
        (f"{ESTIMATE} --note {'x' * 500}", "longer than"),
        (f"{ESTIMATE} --gage 0.1", "given 2 times"),
    ],
)
def test_bad_input_leaves_the_file_as_it_was(cli, tmp_path, line, words):
    file = tmp_path / "request.txt"
    file.write_text("kept")
    done = cli(f"request {line} --overwrite --output", file)
    assert (done.code, file.read_text()) == (2, "kept")
    assert words in done.out


def test_a_file_that_cannot_be_written(cli, tmp_path):
    assert cli(f"request {ESTIMATE} --output", tmp_path / "request.pdf").code == 2
    assert cli(f"request {ESTIMATE} --output", tmp_path / "missing" / "request.txt").code == 1
    assert not list(tmp_path.iterdir())


def test_an_earlier_request_is_replaced_only_when_asked(cli, tmp_path):
    file = tmp_path / "request.txt"
    file.write_text("earlier")
    assert cli(f"request {ESTIMATE} --output", file).code == 2
    assert file.read_text() == "earlier"
    assert cli(f"request {ESTIMATE} --overwrite --output", file).code == 0
    assert "REQUEST TO ENGINEERING" in file.read_text("utf-8")
