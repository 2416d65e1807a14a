import pytest


@pytest.fixture
def load_pack(cli, tmp_path):
    """Load one table, written as the lines of its file, as a shop's pack."""

    def load(*lines):
        file = tmp_path / "table.csv"
        file.write_text("\n".join(("format,1", *lines)), encoding="utf-8")
        done = cli("packs load --name Shop --revision 7 --date 2024-05-01", file)
        assert done.code == 0, done.out

    return load


@pytest.fixture
def approve(load_pack):
    """Put rows on the shop's list of approved substitutes."""
    heading = (
        "table,approved-substitutes",
        "figure,Approved substitutes",
        "title,Ours",
        "keys,2",
        "unit,text",
    )
    return lambda *rows: load_pack(*heading, "[grid]", "original,substitute,reference,conditions", *rows)
