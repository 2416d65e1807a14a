import time

import pytest

ENROLL = "log enroll INSP-01 --name Other --certificate C-78 --certificate-kind B1"


@pytest.fixture
def sign(cli, inspector):
    def run(what, pin="471108", by="INSP-01"):
        inspector(pin)
        return cli(f"log sign {what} --by '{by}'")

    return run


def test_a_signature_shows_the_certificate_and_the_pin_is_nowhere(cli, log, sign):
    entry = log.save()
    reply = sign(entry.id, by="insp-01")
    assert (reply.code, "471108" in reply.out) == (0, False)
    assert "INSP-01, Inspector One, A&P C-77" in cli("log show", entry.id).out
    assert not any(b"471108" in path.read_bytes() for path in (log.home / "log").iterdir())
    assert "already signed" in sign(entry.id).out
    assert cli(f"log sign {entry.id} --by INSP-01 --pin 471108").code == 2


@pytest.mark.parametrize("attempt", [{"pin": "471109"}, {"pin": ""}, {"by": "INSP-02"}])
def test_no_signature_without_the_right_pin(log, sign, attempt):
    assert sign(log.save().id, **attempt).code == 2
    assert not log.entries()[0].signatures


@pytest.mark.parametrize("stamp", ["INSP-01", "insp-01", "Insp 01", "ＩＮＳＰ01"])  # noqa: RUF001
def test_nobody_signs_their_own_work(log, sign, stamp):
    assert "own work" in sign(log.save(by=stamp).id).out


@pytest.mark.parametrize(("author", "corrector"), [("TECH-01", "INSP-01"), ("INSP-01", "TECH-01")])
def test_nobody_signs_an_entry_that_they_made_or_corrected(cli, log, sign, author, corrector):
    cli(f"log amend {log.save(by=author).id} --by {corrector} --reason typo --note x")
    cli(f"log amend {log.entries()[0].id} --by TECH-09 --reason typo --note y")
    assert "own work" in sign(log.entries()[0].id).out


def test_a_correction_needs_a_new_signature(cli, log, sign):
    entry = log.save()
    sign(entry.id)
    cli(f"log amend {entry.id} --by TECH-01 --reason typo --measured 0.188")
    assert [len(each.signatures) for each in log.entries(all=True)] == [1, 0]
    assert "superseded" in sign(entry.id).out
    assert sign(log.entries()[0].id).code == 0


def test_a_work_order_is_signed_at_once_except_for_ones_own_work(log, sign):
    log.save("a", work_order="WO-1")
    log.save("b", "0.192", work_order="WO-1", aircraft="SX-TSU")
    log.save("own", work_order="WO-1", by="INSP-01")
    log.save("other", work_order="WO-2")
    assert "1 entry left out" in sign("--work-order wo-1").out
    assert (log.locations(unsigned=True), log.locations(open=True)) == (["own", "other"], ["b"])


def test_wrong_pins_bring_a_wait_that_doubles_and_outlives_the_program(log, sign, monkeypatch):
    entry, clock = log.save(), [time.time()]
    monkeypatch.setattr(time, "time", lambda: clock[0])
    for _ in range(3):
        assert "not the PIN" in sign(entry.id, "000000").out
    assert "in 30 seconds" in sign(entry.id, by="insp 01").out
    clock[0] += 31
    assert "not the PIN" in sign(entry.id, "000000").out
    assert "in 60 seconds" in sign(entry.id).out
    clock[0] -= 86400
    assert "in 60 seconds" in sign(entry.id).out
    clock[0] += 61
    assert sign(entry.id).code == 0


def test_enrolling_again_takes_the_old_pin(cli, log, inspector, sign):
    for lines, code in ((("999999", "135790"), 2), (("471108", "123"), 2), (("471108", "135790"), 0)):
        inspector(*lines)
        assert cli(ENROLL).code == code
    entry = log.save()
    assert (sign(entry.id).code, sign(entry.id, "135790").code) == (2, 0)
    assert log.entries()[0].signatures[0].certificate == "C-78"


def test_a_withdrawn_inspector_cannot_sign_and_old_signatures_stay_valid(cli, log, sign):
    sign(log.save("a").id)
    assert cli("log withdraw insp-01 --by QA --reason Left").code == 0
    assert "not an enrolled" in sign(log.save("b").id).out
    assert log.locations(unsigned=True) == ["b"]
    assert cli("log inspectors --json").json["values"]["withdrawn"][0]["reason"] == "Left"
