from datetime import UTC, datetime

import pytest

WHY = "--by TECH-02 --reason Misread"


def amended(cli, entry_id, options):
    return cli(f"log amend {entry_id} {WHY} {options} --json").json


def test_a_correction_supersedes_and_the_original_stays_readable(cli, log):
    first = log.save(note="kept")
    before = log.file().read_bytes()
    reply = amended(cli, first.short_id.lower(), "--measured 0.188 --measured 0.192")
    (current,) = log.entries()
    assert (reply["status"], reply["values"]["entry"]) == ("reject", current.id)
    assert (current.by, current.reason, current.when, current.note) == (
        "TECH-02",
        "Misread",
        first.when,
        "kept",
    )
    assert log.file().read_bytes().startswith(before)
    assert f"by {current.id}" in cli("log show", first.id).out
    assert len(log.entries(all=True)) == 2
    assert len(log.entries(by="TECH-01")) == 1


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ("--by TECH-01 --measured 0.192", "reason"),
        ("--reason Misread --measured 0.192", "by"),
        (f"{WHY} --nut BACN10JC3", "has no nut"),
        (f"{WHY} --measured 0.1B9", "0.1B9"),
        (f"{WHY} --location ''", "location"),
        (f"{WHY} --without measured", "measured"),
        (f"{WHY} --structure steel --structure cres", "structure"),
    ],
)
def test_a_bad_correction_changes_nothing(cli, log, options, named):
    reply = cli(f"log amend {log.save().id} {options}")
    assert (reply.code, named in reply.out, len(log.entries(all=True))) == (2, True, 1)


def test_a_superseded_entry_points_to_the_current_one(cli, log):
    first = log.save()
    second = amended(cli, first.id, "--note a")["values"]["entry"]
    third = amended(cli, second, "--note b")["values"]["entry"]
    reply = cli(f"log amend {first.id} {WHY} --note c")
    assert (reply.code, third in reply.out) == (2, True)


def test_old_bare_numbers_keep_their_unit(cli, log):
    where = "--log --aircraft A --location L --by T --json"
    first = cli(f"check edge MS20470AD5-6 --gage 1.6 --measured 12 --units mm {where}").json["values"][
        "entry"
    ]
    assert amended(cli, first, "--measured 0.2")["status"] == "reject"
    assert log.entries()[0].detail.inputs["gage"] == "1.6 mm"


def test_a_flag_can_be_given_and_taken_away(cli, log):
    line = "check torque BACB30NR4K8 --nut BACN10JC4 --measured 65 --log --aircraft A --location L --by T"
    cli(line)
    for options, expected in (("--lubricated", True), ("--without lubricated", False)):
        amended(cli, log.entries()[0].id, options)
        assert ("lubricated" in log.entries()[0].detail.inputs) is expected


def test_a_corrected_registration_moves_the_entry(cli, log):
    moved = amended(cli, log.save(measured="0.192").id, "--aircraft SX-TSU")["values"]["entry"]
    assert (log.entries(aircraft="SX-TST"), len(log.entries(aircraft="SX-TSU", open=True))) == ([], 1)
    amended(cli, moved, "--aircraft SX-TST")
    assert (len(log.entries(aircraft="SX-TST")), log.entries(aircraft="SX-TSU")) == (1, [])
    assert len(log.entries(all=True)) == 3


def test_closing_takes_a_reason_and_stays_on_record(cli, log):
    item, fine = log.save(measured="0.192"), log.save("STA 2")
    assert cli(f"log close {item.id} --by ENG-01").code == 2
    assert cli(f"log close {fine.id} --by ENG-01 --reason EO-114").code == 2
    assert cli(f"log close {item.id} --by ENG-01 --reason EO-114").code == 0
    assert cli("log open --json").json["values"]["count"] == 0
    assert "EO-114" in cli("log show", item.id).out
    assert "already closed" in cli(f"log close {item.id} --by ENG-01 --reason again").out


@pytest.mark.parametrize("corrected", [0, 1])
@pytest.mark.parametrize(("readings", "still_open"), [(("0.185", "0.189"), 0), (("0.189", "0.185"), 1)])
def test_a_note_does_not_reorder_two_entries_of_one_second(
    cli, log, monkeypatch, corrected, readings, still_open
):
    monkeypatch.setattr("inspections.logbook.dates.now", lambda: datetime(2026, 1, 13, 12, tzinfo=UTC))
    saved = [log.save(measured=each) for each in readings]
    amended(cli, saved[corrected].id, "--note Seen")
    assert len(log.entries(open=True)) == still_open
