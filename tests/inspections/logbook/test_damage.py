import json
from hashlib import sha256

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tinydb import where

from inspections.logbook.storage.chain import Anchor, scan, seal
from inspections.logbook.storage.database import Database
from srm_data.errors import StorageError

TAMPERING = {
    "edited": lambda lines: [lines[0], lines[1].replace(b"reject", b"accept"), lines[2]],
    "last edited": lambda lines: [*lines[:2], lines[2].replace(b"STA 2", b"STA 9")],
    "reordered": lambda lines: [lines[1], lines[0], lines[2]],
    "first removed": lambda lines: lines[1:],
    "middle removed": lambda lines: [lines[0], lines[2]],
    "last removed": lambda lines: lines[:2],
    "last cut short": lambda lines: [*lines[:2], lines[2][:200]],
    "repeated": lambda lines: [*lines, lines[0]],
    "forged": lambda lines: [*lines, lines[2].replace(b"STA 2", b"STA 9")],
    "emptied": lambda lines: [],
    "garbage": lambda lines: [bytes(range(256)) * 9],
}


@pytest.fixture(autouse=True)
def three_entries(log):
    return [log.save(f"STA {n}", measured) for n, measured in enumerate(("0.189", "0.192", "0.188"))]


@pytest.fixture(params=[*TAMPERING, "file removed", "anchors removed", "anchors and last removed"])
def tamper(request, log):
    def run():
        if request.param == "file removed":
            log.file().unlink()
        elif request.param in TAMPERING:
            log.edit(TAMPERING[request.param])
        else:
            (log.home / "log" / "anchors").unlink()
            log.edit(lambda lines: lines[:2] if "last" in request.param else lines)

    return run


def test_verify_finds_it_and_a_later_save_does_not_hide_it(cli, log, tamper):
    assert cli("log verify").code == 0
    tamper()
    assert cli("log verify").code == 3
    log.save("after")
    assert "after" in log.locations()
    reply = cli("log verify")
    assert reply.code == 3
    assert "SX-TST" in reply.out


def test_a_damaged_log_never_reads_as_an_intact_one(cli, tamper, tmp_path):
    tamper()
    for command in ("log list", "log open", "log due", f"log export {tmp_path / 'report.html'}"):
        reply = cli(command)
        assert (reply.code, "damaged" in reply.out) == (4, True)
    assert "The log is damaged" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_restore_repairs_it_and_keeps_newer_entries(cli, log, tamper, tmp_path):
    cli("log backup", tmp_path / "stick")
    tamper()
    log.save("after")
    assert cli("log restore", tmp_path / "stick").code == 0
    assert [(each.location, each.verdict) for each in log.entries()] == [
        ("STA 0", "accept"),
        ("STA 1", "reject"),
        ("STA 2", "accept"),
        ("after", "accept"),
    ]
    reply = cli("log verify --json")
    assert reply.code == 0
    assert "anchor" in reply.json["warnings"][0]


def test_a_tampered_file_is_neither_merged_nor_backed_up(cli, log, tamper, tmp_path, monkeypatch):
    log.save("sound", aircraft="SX-OK")
    cli("log backup", tmp_path / "stick")
    tamper()
    assert cli("log backup", tmp_path / "stick").code == 3
    monkeypatch.setenv("FASTENER_HOME", str(tmp_path / "other"))
    assert cli("log merge", log.home).code == 3
    assert cli("log list --aircraft SX-TST --json").json["values"]["count"] == 0
    cli("log merge", tmp_path / "stick")
    assert cli("log list --json").json["values"]["count"] == 4


def test_an_old_backup_and_the_intact_lines_together_repair_a_file(cli, log, tmp_path):
    cli("log backup", tmp_path / "stick")
    log.save("newer")
    log.edit(lambda lines: [b"oops\n", *lines[1:]])
    assert cli("log restore --json", tmp_path / "stick").code == 0
    assert log.locations() == ["STA 0", "STA 1", "STA 2", "newer"]
    assert any(b"oops" in path.read_bytes() for path in (log.home / "log" / "set-aside").iterdir())


def test_what_the_backup_lacks_stays_reported(cli, log, tmp_path):
    cli("log backup", tmp_path / "stick")
    log.save("newer")
    log.file().unlink()
    assert cli("log restore", tmp_path / "stick").code == 3
    assert log.locations() == ["STA 0", "STA 1", "STA 2"]
    assert cli("log verify").code == 3


@pytest.mark.parametrize("torn", [b'{"format":1,"n":4,"ki', b"\0" * 600, b'{"note":"\xce', b"\0\0 half\n"])
def test_a_torn_last_line_is_set_aside_and_the_log_goes_on(cli, log, torn):
    log.edit(lambda lines: [*lines, torn])
    assert cli("log list --json").json["values"]["count"] == 3
    reply = cli("log verify")
    assert (reply.code, "unfinished" in reply.out) == (0, True)
    log.save("after")
    assert log.locations() == ["STA 0", "STA 1", "STA 2", "after"]
    assert [path.read_bytes() for path in (log.home / "log" / "set-aside").iterdir()] == [torn]
    assert cli("log verify").code == 0


def test_an_anchor_that_lags_after_a_power_cut_is_not_a_fault(cli, log):
    anchors = log.home / "log" / "anchors"
    before = anchors.read_bytes()
    log.save("a"), log.save("b")
    anchors.write_bytes(before)
    assert cli("log verify").code == 0
    log.edit(lambda lines: [*lines[:-1], lines[-1].rstrip()])
    log.save("c")
    assert log.locations()[3:] == ["a", "b", "c"]
    assert cli("log verify").code == 0


def test_an_edited_entry_is_named_and_not_shown(cli, log, three_entries):
    log.edit(TAMPERING["edited"])
    assert three_entries[1].id in cli("log verify").out
    reply = cli("log show", three_entries[1].id)
    assert (reply.code, "changed" in reply.out) == (2, True)


def test_a_chain_rewritten_with_its_anchor_shows_against_a_backup(cli, log, tmp_path):
    cli("log backup", tmp_path / "stick")
    records = [
        json.loads(line.replace(b"reject", b"accept")) for line in log.file().read_bytes().splitlines()
    ]
    bodies = ({k: v for k, v in each.items() if k not in ("format", "n", "prev", "hash")} for each in records)
    forged = list(seal((json.dumps(each, separators=(",", ":")).encode() for each in bodies), Anchor()))
    files = log.book.files
    with files.locked():
        files.replace(log.file().name, forged)
    assert cli("log verify").code == 0
    reply = cli("log backup", tmp_path / "stick")
    assert (reply.code, "rewritten" in reply.out) == (3, True)


def test_the_chain_can_be_checked_as_the_docs_say_with_no_code_of_ours(log):
    previous = "0" * 64
    for number, line in enumerate(log.file().read_bytes().splitlines(), 1):
        record = json.loads(line)
        assert (record["format"], record["n"], record["prev"]) == (2, number, previous)
        previous = sha256(line.rpartition(b',"hash":')[0]).hexdigest()
        assert record["hash"] == previous
    assert previous in (log.home / "log" / "anchors").read_text()


@given(st.data())
def test_any_one_changed_byte_is_a_fault(data):
    lines = list(seal([b'{"a":1}', b'{"b":2}'], Anchor()))
    content = bytearray(b"\n".join(lines) + b"\n")
    content[data.draw(st.integers(0, len(content) - 1))] ^= data.draw(st.integers(1, 255))
    assert scan(bytes(content), Anchor().after(lines)).faults


def test_a_newer_format_is_refused_and_left_alone(cli, log):
    anchors = log.home / "log" / "anchors"
    anchors.write_bytes(anchors.read_bytes().replace(b"format 2", b"format 3"))
    reply = cli("log list")
    assert (reply.code, "newer release" in reply.out) == (1, True)
    with pytest.raises(StorageError):
        log.save()


def test_tinydb_searches_but_cannot_rewrite(log):
    table = Database(log.book.files).table(log.file().name.partition(".")[0])
    assert [each["location"] for each in table.search(where("verdict") == "reject")] == ["STA 1"]
    log.save("STA 7", "0.195")
    assert table.count(where("verdict") == "reject") == 2
    for change in (table.truncate, lambda: table.update({"verdict": "accept"})):
        with pytest.raises(StorageError, match="never rewritten"):
            change()
