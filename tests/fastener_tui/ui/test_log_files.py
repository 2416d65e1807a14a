"""The screens of the log's screen that read and write files."""

import threading

import pytest

from fastener_tui import commands
from inspections.logbook import Logbook, Search

ENTER, ESC = "<enter>", "<escape>"
SAVE = "check hole BACB30MY6K5 --measured 0.189 --log --aircraft SX-TST --location S-1 --by TECH-01"
SPREADSHEET = "date,aircraft,location,by,check,part,measured\n{},SX-TST,S-9,TECH-01,hole,BACB30MY6K5,0.189\n"


@pytest.fixture(autouse=True)
def _a_scratch_folder(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)


def logged():
    return Logbook().search(Search()).entries


async def test_an_import_is_a_dry_run_first_and_asks_about_its_dates(terminal, tmp_path):
    (tmp_path / "shift.csv").write_text(SPREADSHEET.format("01/02/2026"))
    async with terminal() as tech:
        await tech.do("<ctrl+l>", "i", "shift.csv", ENTER)
        assert "row 2: date" in tech.sees
        await tech.do("1", ENTER)
        assert ("1 entry would be added" in tech.sees, logged()) == (True, [])
        await tech.do("y", ESC)
        assert "2026-02-01" in tech.sees


async def test_an_import_shows_its_progress_and_can_be_stopped(terminal, tmp_path, monkeypatch):
    (tmp_path / "shift.csv").write_text(SPREADSHEET.format("2026-01-13"))
    go_on, real = threading.Event(), commands.loggable
    async with terminal() as tech:
        await tech.do("<ctrl+l>", "i", "shift.csv", ENTER)
        monkeypatch.setattr(commands, "loggable", lambda: go_on.wait(60) and real())
        await tech.type("y")
        await tech.until(lambda: "Checking the rows" in tech.sees)
        await tech.type(ESC)
        go_on.set()
        await tech.do("")
        assert ("Stopped" in tech.sees, logged()) == (True, [])


async def test_the_template_and_an_export_that_asks_before_it_overwrites(terminal, cli, tmp_path):
    cli(SAVE)
    async with terminal() as tech:
        await tech.do("<ctrl+l>", "m", "templ", ENTER, "shift.csv", ENTER, ESC, "e", "shift.csv", ENTER)
        assert "S-1" not in (tmp_path / "shift.csv").read_text(encoding="utf-8")
        await tech.do("y")
        assert "1 entry written" in tech.sees
    assert "S-1" in (tmp_path / "shift.csv").read_text(encoding="utf-8")


async def test_an_impossible_path_gets_a_message(terminal, cli):
    cli(SAVE)
    async with terminal() as tech:
        await tech.do("<ctrl+l>")
        for key in "iwebrj":
            await tech.do(key)
            field = tech.screen.focused_field
            field.text = "x" * 300 + ".csv"
            await tech.do(ENTER)
            assert "too long" in " ".join(tech.sees.split()) or field.error, key
            await tech.do(ESC)
