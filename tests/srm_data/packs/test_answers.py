"""What a loaded pack does to answers."""

import csv
import re

import openpyxl
import pytest

from srm_data.core.citations import Citation, packs_in
from srm_data.tables import table, table_names
from srm_data.tables.library import built_in
from srm_data.units import Force, Length, Torque

TORQUE = "torque BACB30NX --diameter 3/4 --nut NAS1804-12 --structure graphite"
LABEL = "SRM, revision 85 (2025-07-10)"
HOLE = ("table,hole-transition", "[grid]", "diameter,standard min,standard max")


def workbook_with_1500(cli, path):
    cli("tables export 20b", path)
    book = openpyxl.load_workbook(path)
    [row] = [row for row in book.active.iter_rows() if row[0].value == "3/4 in" and row[1].value == "900"]
    row[4].value = 1500
    book.save(path)
    return path


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_the_impossible_torque_goes_from_refer_to_an_answer_and_back(cli, exported, load, tmp_path, suffix):
    assert cli(TORQUE).code == 4
    if suffix == "csv":
        path = exported("20b", {"1300,1150": "1300,1500"})
    else:
        path = workbook_with_1500(cli, tmp_path / "torque.xlsx")
    assert load(path).code == 0

    answer = cli(f"{TORQUE} --json").json
    assert answer["status"] == "ok"
    assert [answer["values"][end]["value"] for end in ("torque_min", "torque_max")] == [1300, 1500]
    assert packs_in(map(Citation.read, answer["sources"])) == [LABEL]

    logged = cli(f"check {TORQUE} --measured 1400 --log --aircraft SX-TST --location S-1 --by TECH-01 --json")
    assert logged.json["status"] == "accept"
    assert cli("packs remove srm").code == 0
    assert cli(TORQUE).code == 4
    assert LABEL in " ".join(cli("log show", logged.json["values"]["entry"]).out.split())


def as_a_spreadsheet_saves_it(path, separator, point):
    """Numbers lose their last zeros, and every row is as wide as the widest."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        for row in rows:
            cells = [
                f"{float(text):.10g}".replace(".", point) if re.fullmatch(r"[0-9]*\.[0-9]+", text) else text
                for text in row
            ]
            csv.writer(file, delimiter=separator).writerow(cells + [""] * (max(map(len, rows)) - len(row)))


@pytest.mark.parametrize("form", ["csv", "xlsx", "saved with points", "saved with commas"])
def test_every_table_survives_export_and_loading_with_its_faults(cli, load, tmp_path, form):
    target = tmp_path / "all.xlsx" if form == "xlsx" else tmp_path
    assert cli("tables export all", target).code == 0
    for path in tmp_path.glob("*.csv") if form.startswith("saved") else ():
        as_a_spreadsheet_saves_it(path, *(";," if "commas" in form else ",."))
    reply = load(target)
    assert len(reply.json["warnings"]) == 1
    assert (reply.code, reply.json["values"]) == (0, {"changes": []})
    for name in table_names():
        original, now = built_in(name), table(name)
        assert [(cell.value, cell.fault) for *_, cell in now.all_cells()] == [
            (cell.value, cell.fault) for *_, cell in original.all_cells()
        ]
        assert (now.facts, now.notes, now.errata, now.packs) == (
            original.facts,
            original.notes,
            original.errata,
            (LABEL,),
        )


@pytest.mark.parametrize(
    ("name", "line", "says"),
    [
        ("edge-flush-rivet-castings", "edge MS20426AD4 --casting", "likely 0.10"),
        ("coldwork-high", "coldwork --diameter 3/16 --process high", "most metal that may be reamed"),
        ("coldwork-alternate", "coldwork --diameter 1/4 --process alternate", "notes of Fig. 44"),
        ("coldwork-sleeveless", "coldwork --diameter 1/4 --process sleeveless", "must not be used"),
    ],
)
def test_an_untouched_export_keeps_every_warning_of_a_suspect_cell(ask, exported, load, name, line, says):
    before = ask(line)
    assert load(exported(name)).code == 0
    after = ask(line)
    assert (after.status, after.values) == (before.status, before.values)
    assert says in " ".join(after.reasons + after.warnings)


def test_deleting_the_errata_does_not_clear_a_suspect_cell(cli, exported, load):
    path = exported("20b")
    path.write_text(path.read_text().partition("[errata]")[0])
    assert "still suspect" in load(path).messages
    assert cli(TORQUE).code == 4


@pytest.mark.parametrize("written", ["90 (confirmed)", "90 Confirmed"])
def test_a_printed_value_can_be_confirmed(ask, exported, load, written):
    check = "check torque BACB30NX8 --nut NAS1804-4 --structure graphite --measured 93"
    assert ask(check).status == "refer"
    load(exported("20b", {"80,80,90": f"80,80,{written}"}))
    assert ask(check).status == "reject"


def test_a_withdrawn_value_refers(ask, typed, load):
    load(typed(*HOLE, "3/16,0.187,(withdrawn)"))
    answer = ask("check hole BACB30MY6K5 --measured 0.189")
    assert answer.status == "refer"
    assert "withdrawn" in " ".join(answer.reasons + answer.warnings)


def test_a_withdrawn_limit_is_never_taken_for_no_limit(ask, typed, load):
    check = "check gap MS20426AD5-6 --under head --gap 0.002 --arc 30 --touches-shank no"
    assert ask(check).status == "accept"
    load(typed("table,gap-rules", "[grid]", "family,under,shim", "solid-rivet,flush head,(withdrawn)"))
    assert ask(check).status == "refer"


def test_a_withdrawn_limit_that_a_rule_works_from_refers(ask, typed, load):
    load(typed("table,gap-shim", "[grid]", "diameter,gap max", "1/4,withdrawn"))
    assert ask("check gap BACB30MY8K6 --under collar --gap 0.004 --arc 25").status == "refer"


def test_only_the_cells_that_a_pack_holds_name_it(ask, typed, load):
    load(typed(*HOLE, '3/16",4.75 mm,"0,189"'))
    answer = ask("hole BACB30MY6K5")
    assert (answer.values["hole_min"], answer.values["hole_max"]) == (Length.of(4.75, "mm"), Length(0.189))
    assert packs_in(answer.citations) == [LABEL]
    assert packs_in(ask("hole BACB30MY8K5").citations) == []


def test_a_pack_is_named_even_where_the_look_up_cites_nothing(ask, typed, load):
    load(typed("table,rivet-alloys", "[grid]", "code,alloy,material", "T,CP,titanium (confirmed)"))
    assert packs_in(ask("hole MS20470T4-6").citations) == [LABEL]
    assert packs_in(ask("hole MS20470AD4-6").citations) == []


def test_new_sizes_take_their_place_in_order(typed, load):
    load(typed("table,edge-bolt", "[grid]", "gage,7/32", "0.3,0.45"))
    merged = table("edge-bolt")
    assert (
        list(merged.rows) == sorted(merged.rows) and len(merged.rows) == len(built_in("edge-bolt").rows) + 1
    )
    assert list(merged.columns) == sorted(merged.columns)
    assert merged.cell(0.3, "7/32").value == Length(0.45)


def test_a_new_series_and_the_list_that_admits_it(ask, exported, typed, load):
    series = typed(
        "table,series",
        "[grid]",
        "series,family,head,loading,material,numbering",
        "BACB30ZZ,Hex-Drive,protruding,tension,titanium,bac-32nds",
    )
    torques = exported("20b", {"tension bolts,": "tension bolts,BACB30ZZ,"})
    assert "add it to the series table" in load(torques).messages
    assert load(series, torques).code == 0
    assert packs_in(ask("part BACB30ZZ6K5").citations) == [LABEL]
    answer = ask("torque BACB30ZZ6K5 --nut NAS1804-3 --structure graphite")
    assert (answer.values["torque_min"], answer.values["torque_max"]) == (Torque(30), Torque(40))


def test_a_new_strength_table(ask, typed, load):
    question = "allowable MS20470D5 --gage 0.040 --material 7075-T6"
    assert ask(question).status == "refer"
    heading = ("format,1", "table,strength-rivets-7075", "figure,SRM 51-40-05", "title,Rivets in 7075-T6")
    facts = ("keys,2", "unit,lbf", "material,7075-T6", "series,MS20470*D")
    assert load(typed(*heading, *facts, "[grid]", "load,gage,D 5/32", "single,0.040,700")).code == 0
    answer = ask(question)
    assert (answer.status, answer.values["allowable"]) == ("ok", Force(700))
    assert f"SRM 51-40-05, pack {LABEL}" in answer.sources


IN_7075 = {
    "table,strength-solid-rivets": "table,strength-rivets-7075",
    "material,2024-T3": "material,7075-T6",
}


def test_a_strength_table_made_from_an_export_leaves_our_errata_behind(ask, exported, load):
    """Fig. 29 misprints 570 for AD 5/32 at 0.032, and 347 for AD 1/8 at 0.040."""
    reply = load(exported("strength-solid-rivets", {**IN_7075, "356,408,570": "356,408,545"}))
    assert "values are the same as in strength-solid-rivets" in reply.messages
    changed = ask("allowable BACR15BB5AD6 --gage 0.032 --material 7075-T6")
    assert (changed.status, changed.values["allowable"], changed.warnings) == ("ok", Force(545), ())
    assert table("strength-rivets-7075").cell("single 0.040", "AD 1/8").fault


def test_a_strength_table_made_from_an_export_may_drop_its_suspect_rows(exported, load):
    row = "single,0.032,356,408,570,510,510,510,,,,\n"
    assert load(exported("strength-solid-rivets", {**IN_7075, row: ""})).code == 0


def test_a_limit_that_we_lack_is_not_compared_with_a_different_column(ask, typed, load):
    check = "check countersink BACB30PT --diameter 1/4 --misalignment 1"
    assert ask(check).status == "refer"
    assert (
        load(typed("table,countersink-radius-lead-in", "[grid]", "diameter,misalignment", "1/4,1.5")).code
        == 0
    )
    assert ask(check).status == "accept"


def test_a_tolerance_below_zero_can_be_corrected(ask, exported, load):
    assert (
        load(
            exported(
                "coldwork-low",
                {"bolt start,'-0.0025,0.0005\ntolerance lock": "bolt start,-0.002,0.0005\ntolerance lock"},
            )
        ).code
        == 0
    )
    assert ask("coldwork --diameter 1/4 --process low --fastener bolt").values["start_min"] == Length(0.248)


def test_the_approved_list_is_filled_from_its_template(exported, load):
    row = "MS20470AD5,BACR15BB5AD,EO 25-114"
    assert load(exported("approved-substitutes", {"conditions\n": f"conditions\n{row}\n"})).code == 0
    cell = table("approved-substitutes").cell("MS20470AD5 BACR15BB5AD", "reference")
    assert (cell.text, cell.pack) == ("EO 25-114", LABEL)


def test_a_shop_can_mark_a_cell_as_doubtful(ask, typed, load):
    load(typed(*HOLE, "3/16,0.187,0.190", "[errata]", "3/16,standard max,Doubtful,0.190,0.188,Smudged."))
    assert ask("check hole BACB30MY6K5 --measured 0.189").status == "refer"
