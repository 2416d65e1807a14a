"""A shop's own values reach the look-ups."""

import pytest


@pytest.fixture
def correct(cli, tmp_path):
    """Load a pack that is one of our tables with `old` replaced by `new` in its grid."""

    def load(name, old, new):
        file = tmp_path / f"{name}.csv"
        assert cli(f"tables export {name}", file).code == 0
        heading, grid = file.read_text(encoding="utf-8-sig").split("\n[grid]")
        assert old in grid
        file.write_text(f"{heading}\n[grid]{grid.replace(old, new, 1)}", encoding="utf-8")
        loaded = cli("packs load --name SHOP --revision 7 --date 2025-07-10", file)
        assert loaded.code == 0, loaded.out

    return load


@pytest.mark.parametrize(
    ("line", "name", "old", "new", "value"),
    [
        ("grip MS20470AD4 --stack 0.46", "rivet-length-standard", "0.448", "0.468", "dash"),
        (
            "coldwork --diameter 61/64 --process high",
            "coldwork-high-large",
            "1.0367",
            "1.0067",
            "allowed_hole_max",
        ),
        ("hole BACB30KD --diameter 1/4 --stack 1.8", "taper-hole-flush", "21,27", "21,30", "hole_min"),
    ],
)
def test_a_correction_clears_the_refer(ask, correct, line, name, old, new, value):
    assert ask(line).status == "refer"
    correct(name, old, new)
    answer = ask(line)
    assert answer.status == "ok"
    assert value in answer.values
    assert "SHOP" in " ".join(answer.sources)


@pytest.mark.parametrize(
    ("line", "name", "old"),
    [
        ("grip MS20470AD4 --stack 0.15", "rivet-length-standard", "0.178"),
        ("grip MS20470AD4 --stack 0.1 --fluid-tight", "rivet-length-fluid-tight", "0.117"),
        ("hole BACB30KD --diameter 1/4 --stack 0.4", "taper-group", "0.625"),
        ("pins BACB30PT --diameter 1/4", "straightness-pins", "0.2519"),
        ("tools BACR15GA5", "squeeze-force", "3000"),
        ("fillet BACB30MY8K6 --structure steel --gage 0.2", "fillet-protruding", "0.150"),
    ],
)
def test_a_withdrawn_value_refers(ask, correct, line, name, old):
    assert ask(line).status == "ok"
    correct(name, old, "withdrawn")
    assert ask(line).status == "refer"


def test_a_corrected_head_mark_names_its_alloy(ask, correct):
    correct("rivet-alloys", "dimple", "raised dot")
    assert ask("rivet --mark dimple").status == "refer"
    assert ask("rivet --alloy 2117").values["head_mark"] == "raised dot"


@pytest.mark.parametrize(
    ("line", "name"),
    [("pins BACB30PT --diameter 1/4", "straightness-pins"), ("rivet --alloy 2024", "rivet-marks")],
)
def test_an_untouched_export_silences_no_warning(ask, cli, tmp_path, line, name):
    before = ask(line).warnings
    cli(f"tables export {name}", tmp_path / "same.csv")
    assert cli("packs load --name SHOP --revision 1 --date 2025-01-01", tmp_path / "same.csv").code == 0
    assert ask(line).warnings == before != ()
