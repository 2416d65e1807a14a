import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from fastener_tui.render.answer_text import plain_text
from fastener_tui.render.terminal_text import wrap
from fastener_tui.render.text_table import column_widths, one_line_cell, row_lines
from srm_data.core.answers import Answer

PLACES = ["STA 540", "左翼前缘第三肋", "Tu\u0308r ge\u0301ne\u0301ral", "[bold]x[/]", "铆钉孔" * 30]
TEXTS = st.lists(st.sampled_from(["a", "NAS1399D5-3", " ", "  ", "铆", "e\u0301", "Ω"])).map("".join)


def column_of(word, line):
    return cell_len(line[: line.index(word)])


@given(TEXTS, st.integers(6, 30), st.integers(0, 2), st.integers(0, 2))
def test_wrapped_text_fits_and_loses_nothing(text, width, indent, hanging):
    lines = wrap(text, width, indent=indent, hanging=hanging)
    assert all(0 < cell_len(line) <= width for line in lines)
    assert not any(line.lstrip().startswith("\u0301") for line in lines)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")


@given(TEXTS, st.integers(1, 30))
def test_a_one_line_cell_has_exactly_its_width(text, width):
    assert cell_len(one_line_cell(text, width)) == width


def test_a_one_line_cell_keeps_the_end_of_wide_text():
    assert one_line_cell("左翼前缘第三肋第十二孔 12", 12) == "左翼…孔 12  "


def test_control_characters_are_replaced_before_they_are_measured():
    rows = [("a\x1b[2J\nb", "|"), ("铆\u202e", "|")]
    lines = [line for row in rows for line in row_lines(row, column_widths(rows))]
    assert lines == ["a\ufffd[2J b  |", "铆\ufffd      |"]


def test_a_table_in_an_answer_lines_up():
    rows = [{"place": place, "verdict": "REJECT"} for place in PLACES]
    lines = plain_text(Answer(values={"rows": rows}, warnings=("铆钉孔" * 30,))).splitlines()
    assert len({column_of("REJECT", line) for line in lines if "REJECT" in line}) == 1
    assert max(map(cell_len, lines)) <= 80
    assert any("[bold]x[/]" in line for line in lines)


def test_the_list_of_the_log_lines_up(cli):
    for place in PLACES:
        check = "check hole BACB30MY6K5 --measured 0.189 --log --aircraft SX-TST --by TECH-01"
        assert cli(check, "--location", place, "--note", place).code == 0
    lines = cli("log list").out.splitlines()
    stamp_columns = [column_of("TECH-01", line) for line in lines if "TECH-01" in line]
    assert (len(stamp_columns), len(set(stamp_columns))) == (len(PLACES), 1)
    assert max(map(cell_len, lines)) <= 80


@pytest.mark.parametrize("place", PLACES)
def test_a_request_lines_up(cli, place):
    question = "request oversize BACB30MY6K5 --measured 0.3"
    lines = cli(question, "--aircraft", place, "--by", place, "--note", place).out.splitlines()
    assert max(map(cell_len, lines)) <= 78
    assert {column_of("Work order", line) for line in lines if "Work order" in line} <= {0, 39}


def test_a_plain_lookup_imports_neither_rich_nor_jinja():
    script = (
        "import sys; from fastener_tui.cli import run; run(['hole', 'BACB30MY6K5']);"
        "sys.exit('rich' in sys.modules or 'jinja2' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0
