"""The numbers in the manual's notes and rules follow a pack, as those in its grids do."""

import pytest

from srm_data.core.missing_facts import MissingFactError

LOCKBOLT = "check hole lockbolt --diameter 1/4 --measured 0.253"
TAPER = "check protrusion BACB30KD --diameter 1/4 --of thread --measured 0.38"


@pytest.mark.parametrize(
    ("line", "name", "edit", "before", "after"),
    [
        (
            f"{LOCKBOLT} --stack 0.5 --collar-sheet 0.06",
            "hole-selection-metal",
            ("diameters,0.25", "diameters,0.2"),
            "accept",
            "reject",
        ),
        (
            f"{LOCKBOLT} --stack 1.1 --collar-sheet 0.1",
            "hole-selection-metal",
            ("diameters,4", "diameters,5"),
            "accept",
            "reject",
        ),
        (
            "check hole BACB30NR4K8 --close-tolerance --count 4 --measured 0.253",
            "hole-selection-metal",
            ("joint,3", "joint,4"),
            "accept",
            "reject",
        ),
        (
            "check torque BACB30NR4K8 --nut BACN10JC4 --turn head --measured 87",
            "torque-nut",
            ("turned,10", "turned,5"),
            "accept",
            "reject",
        ),
        (
            "check torque BACB30NR4K8 --nut BACN10JC4 --measured 70",
            "torque-nut",
            ("from,1/2 in", "from,1/4 in"),
            "accept",
            "reject",
        ),
        (
            "check seal-nut BACB30PT --diameter 1/4 --oversize first --extruded no --reused no",
            "protrusion-radius-lead-in",
            ("nut,1/4 in,", "nut,"),
            "accept",
            "refer",
        ),
        (
            f"{TAPER} --nut BACN10SZ4",
            "protrusion-taper-shank",
            ("bacn10hy,BACN10SZ,", "bacn10hy,"),
            "accept",
            "refer",
        ),
        (
            f"{TAPER} --nut BACN10MY4",
            "protrusion-taper-shank",
            ("bacn10hy,BACN10SZ,", "bacn10hy,BACN10MY,"),
            "refer",
            "accept",
        ),
        (
            "check edge BACB30MY6K5 --gage 0.071 --structure titanium --measured 0.5",
            "edge-lockbolt",
            ("cres,titanium", "cres"),
            "accept",
            "refer",
        ),
    ],
)
def test_a_changed_rule_moves_the_verdict_and_names_its_pack(
    ask, exported, load, line, name, edit, before, after
):
    assert ask(line).status == before
    assert load(exported(name, [edit])).code == 0
    answer = ask(line)
    assert answer.status == after
    assert "pack SRM" in " ".join(answer.sources)


@pytest.mark.parametrize(
    "line",
    [
        "torque BACB30MY8K6 --nut BACN10JC4",
        "check washers BACB30MY8K6 --locknut --under-nut 0",
        "procedure BACB30MY8K6 --nut BACN10JC4 --task install",
    ],
)
def test_the_locknuts_washer_is_the_packs_wherever_it_is_named(cli, exported, load, line):
    assert "0.062" in cli(line).out
    assert load(exported("washer-rules-hex-drive", {"0.062": "0.080"})).code == 0
    assert "0.080" in cli(line).out
    assert "0.062" not in cli(line).out


def test_a_crack_is_not_taken_as_level_where_a_pack_lets_that_pass(ask, exported, load):
    line = "check crack MS20470D5-6 --orientation diagonal --extent into-flat --in-five 2"
    assert ask(line).status == "reject"
    assert load(exported("crack-limits", {"level,III,1": "level,III,2"})).code == 0
    with pytest.raises(MissingFactError) as missing:
        ask(line)
    assert missing.value.field == "displaced"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("NAS1398*Z,1/8", "not an alloy code"),
        ("BACB99ZZ,1/8", "not a known fastener"),
        ("hex-drive,1/4", "whole family"),
        ("MS20470*AD,1/8 or 5/32", "not a number"),
        ("MS20470*AD,0.21", "not a nominal size"),
    ],
)
def test_stock_that_select_could_not_read_is_refused(typed, load, row, cause):
    reply = load(typed("table,planning-stock", "[grid]", "fastener,diameters", row))
    assert reply.code == 2
    assert cause in reply.messages
