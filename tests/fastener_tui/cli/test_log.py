"""`fastener log`, from a shift's start to its report. The hole's limits are 0.187 to 0.190 in (Fig. 22d)."""

import io
import shlex
from datetime import date, timedelta

import click
import pytest

from fastener_tui.cli.subcommands.log import log
from inspections.logbook import pins

SUBCOMMANDS = log.list_commands(click.Context(log))
HEADER = "date,aircraft,location,by,check,part,measured,moves,stains\n"
ENROLL = "log enroll INSP-01 --name 'Inspector One' --certificate C-77 --certificate-kind A&P"


@pytest.fixture
def save(cli):
    def run(measured, location="S-1", more=""):
        details = f"--log --aircraft SX-TST --location {location} --by TECH-01 {more}"
        return cli(f"check hole BACB30MY6K5 --measured {measured} {details} --json").json["values"]["entry"]

    return run


@pytest.fixture
def piped(monkeypatch):
    monkeypatch.setitem(pins._COST, "n", 16)
    return lambda text: monkeypatch.setattr("sys.stdin", io.StringIO(text))


def days_on(days):
    return (date.today() + timedelta(days)).isoformat()


@pytest.mark.parametrize("name", SUBCOMMANDS)
def test_each_help_has_examples_that_parse(cli, name):
    _, heading, examples = cli(f"log {name} --help").out.partition("Examples:\n")
    assert heading
    command = log.get_command(None, name)
    for example in examples.splitlines():
        program, group, word, *words = shlex.split(example)
        assert (program, group, word) == ("fastener", "log", name)
        command.make_context(name, words)


@pytest.mark.parametrize("name", ["list", "open", "verify", "due", "tools", "inspectors"])
def test_an_empty_log_answers_in_words(cli, name):
    reply = cli(f"log {name} --json").json
    assert (reply["status"], bool(reply["reasons"])) == ("ok", True)


def test_a_shift(cli, save, piped, tmp_path):
    save("0.188", "S-1", "--work-order WO-114")
    oversize = save("0.192", "S-2", "--work-order WO-114")
    assert [each["id"] for each in cli("log open --json").json["values"]["entries"]] == [oversize]
    assert cli(f"log close {oversize[:6]} --by INSP-01 --reason 'Engineering order 114'").code == 0
    piped("471108\n")
    assert cli(ENROLL).code == 0
    piped("\ufeff471108\r\n")  # As PowerShell pipes it.
    assert cli("log sign --work-order wo-114 --by insp-01 --json").json["values"]["signed"] == 2
    assert cli("log export --work-order WO-114", tmp_path / "report.html").code == 0
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(text in report for text in ("Engineering order 114", "C-77", "0 not signed"))
    assert (cli("log backup", tmp_path / "stick").code, cli("log verify").code) == (0, 0)


def test_show_gives_the_history(cli, save):
    first = save("0.192")
    cli(f"log amend {first} --by TECH-02 --reason Misread --measured 0.189 --location S-2")
    shown = " ".join(cli(f"log show {first}").out.split())
    assert f"{first} REJECT (superseded), TECH-01" in shown
    assert "location S-2, measured 0.189. Misread" in shown


def test_an_accept_dated_years_ahead_closes_nothing_found_since(cli, save, tmp_path):
    (path := tmp_path / "slip.csv").write_text(
        f"{HEADER}{days_on(900)},SX-TST,S-1,TECH-01,hole,BACB30MY6K5,.189"
    )
    assert "The date is in the future" in cli("log import", path).out
    save("0.192")
    assert cli("log open --json").json["values"]["count"] == 1


def test_a_looseness_check_dated_years_ahead_puts_nothing_off(cli, tmp_path):
    (path := tmp_path / "slip.csv").write_text(
        f"{HEADER}{days_on(900)},SX-TST,S-1,T,looseness,blind-rivet,,no,no"
    )
    cli("log import", path)
    assert cli(f"log due --every 30 --by INSP-01 --on {days_on(30)} --json").json["values"]["count"] == 1


def test_a_correction_cannot_be_dated_in_the_future(cli, save):
    reply = cli(f"log amend {save('0.189')} --by TECH-01 --reason Slip --date {days_on(2)}")
    assert (reply.code, "in the future" in reply.out) == (2, True)


def test_a_calibration_found_to_have_lapsed_counts_the_accepts_since(cli, save):
    (
        save("0.189", "S-1", "--tool PG-3"),
        save("0.192", "S-2", "--tool PG-3"),
        save("0.189", "S-3", "--tool PG-4"),
    )
    assert "1 ACCEPT with this tool after" in cli(f"log calibrate pg-3 --due {days_on(-1)} --by QA-01").out
    assert "ACCEPT" not in cli(f"log calibrate PG-4 --due {days_on(0)} --by QA-01").out


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_export_replaces_an_earlier_one_but_not_a_spreadsheet_of_readings(cli, save, tmp_path, suffix):
    save("0.189")
    assert [cli("log export", tmp_path / f"out{suffix}").code for _ in range(2)] == [0, 0]
    cli("log template", path := tmp_path / f"shift{suffix}")
    before = path.read_bytes()
    assert ("--overwrite" in cli("log export", path).out, path.read_bytes()) == (True, before)
    assert cli("log export --overwrite", path).code == 0


@pytest.mark.parametrize("name", ["import", "template", "export", "backup", "restore", "merge"])
@pytest.mark.parametrize("path", ["x" * 300 + ".csv", "no/such/folder/a.csv"])
def test_a_path_that_cannot_be_gets_a_message(cli, save, tmp_path, name, path):
    save("0.189")
    reply = cli(f"log {name}", f"{tmp_path}/{path}")
    assert reply.code in (1, 2)
    assert "internal" not in reply.out.lower()
