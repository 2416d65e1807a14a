import pytest

from srm_data.packs import load_pack
from srm_data.tables import table

TO_THE_TABLES = ("<enter>", "b")
NARROWER = "table,hole-transition\n[grid]\ndiameter,standard max\n3/16,{}"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "hole.csv").write_text(NARROWER.format(0.188))
    return tmp_path


def maximum():
    return table("hole-transition").cell("3/16", "standard max").text


async def fill_in_the_pack(tech):
    await tech.type("<enter>", "l", "hole.csv", "<enter>", "SRM", "<enter>", "85", "<enter>", "2025-07-10")
    await tech.type("<enter>")


async def test_a_table_is_found_by_figure_and_explains_its_marks(terminal):
    async with terminal() as tech:
        await tech.type(*TO_THE_TABLES, "20b", "<enter>")
        assert "80-90?" in tech.sees and "? doubtful" in tech.sees
        await tech.type("m")
        assert "Printed 90; likely 95" in tech.sees
        await tech.type("n")
        assert "Applies to" in tech.sees
        await tech.type("<escape>", "<escape>")
        assert tech.screen.heading == "Tables and packs"


async def test_a_wide_table_turns_by_whole_columns_and_follows_the_units(terminal):
    async with terminal() as tech:
        await tech.type(*TO_THE_TABLES, "strength-blind-rivets", "<enter>")
        assert "Part 1 of" in tech.sees and "NAS1399*D" not in tech.sees
        await tech.type(*["<right>"] * 15, *["<down>"] * 17)
        assert "NAS1399*D" in tech.sees and "fastener  1970" in tech.sees
        await tech.type("<ctrl+t>")
        assert "fastener  8762.9" in tech.sees  # 1970 lbf is 8762.997 N
        await tech.type("<tab>")
        assert "Part 1 of" in tech.sees


async def test_an_empty_table_and_the_audit(terminal):
    async with terminal() as tech:
        await tech.type(*TO_THE_TABLES, "approved-substitutes", "<enter>")
        await tech.type("<right>", "<left>", "<down>", "<enter>")
        assert "reference" in tech.sees
        await tech.type("<escape>", "<ctrl+u>", "audit", "<enter>")
        assert "Tables audited" in tech.sees


async def test_an_export_asks_before_it_overwrites(terminal, folder):
    (folder / "hole-transition.xlsx").write_text("my edits")
    async with terminal() as tech:
        await tech.type(*TO_THE_TABLES, "22d", "<enter>", "e", "<enter>", "n")
        assert (folder / "hole-transition.xlsx").read_text() == "my edits"
        await tech.type("<enter>", "y")
        assert "Exported hole-transition" in tech.sees
    assert (folder / "hole-transition.xlsx").read_bytes().startswith(b"PK")


async def test_a_pack_is_previewed_loaded_and_removed(terminal):
    async with terminal() as tech:
        await tech.type("BACB30MY6K5", *TO_THE_TABLES)
        await fill_in_the_pack(tech)
        assert "0.190  0.188" in tech.sees and maximum() == "0.190"
        await tech.type("y")
        await tech.type("<escape>", "<escape>", "<escape>")
        assert "0.187 to 0.188 in" in tech.sees
        await tech.type(*TO_THE_TABLES, "<enter>")
        assert "SRM, revision 85" in tech.sees
        await tech.type("x", "y")
        assert "No pack is loaded" in tech.sees and maximum() == "0.190"


async def test_a_file_saved_again_after_its_preview_is_previewed_again(terminal, folder):
    async with terminal() as tech:
        await tech.type(*TO_THE_TABLES)
        await fill_in_the_pack(tech)
        (folder / "hole.csv").write_text(NARROWER.format(0.189))
        await tech.type("y")
        assert "0.190  0.189" in tech.sees and maximum() == "0.190"


async def test_a_bad_pack_shows_its_cell_as_plain_text(terminal, folder):
    (folder / "hole.csv").write_text(NARROWER.format("[/]"))
    async with terminal() as tech:
        await tech.type(*TO_THE_TABLES)
        await fill_in_the_pack(tech)
        assert "cell B4" in tech.sees and "'[/]'" in tech.sees


async def test_a_verdict_beneath_is_judged_again_by_the_new_pack(terminal):
    async with terminal() as tech:
        await tech.type("BACB30MY6K5", "<enter>", "h", "0.189", "<enter>")
        check = tech.screen
        assert check.answer.status == "accept"
        await tech.app.run_action("tables")
        await tech.settle()
        await fill_in_the_pack(tech)
        await tech.type("y", "<escape>", "<escape>", "<escape>")
        assert (tech.screen, "REJECT" in tech.sees) == (check, True)


async def test_a_verdict_is_not_logged_once_another_program_has_changed_its_limits(terminal, folder):
    async with terminal() as tech:
        await tech.type("BACB30MY6K5", "<enter>", "h", "0.189", "<enter>", "<enter>")
        await tech.type("SX-TST", "<enter>", "S-1", "<enter>", "TECH-01")
        load_pack([folder / "hole.csv"], "SRM", "85", "2025-07-10")
        await tech.type("<enter>")
        assert ("NOT LOGGED" in tech.sees, "REJECT" in tech.sees, tech.screen.entries) == (True, True, [])


async def test_a_damaged_pack_can_be_removed(terminal, folder, home):
    load_pack([folder / "hole.csv"], "SRM", "85", "2025-07-10")
    (home / "packs" / "pack-srm.json").write_text("{")
    async with terminal() as tech:
        await tech.type(*TO_THE_TABLES)
        assert "A pack is damaged" in tech.sees
        await tech.type("<enter>")
        assert "srm: DAMAGED" in tech.sees
        await tech.type("x", "y")
    assert maximum() == "0.190"
