import pytest

from srm_data.errors import InputError
from srm_data.units import Length


@pytest.mark.parametrize(
    ("job", "sizes"),
    [
        ("3/16 --process high", {"start_min": 0.177, "start_max": 0.180, "allowed_hole_max": 0.206}),
        ("1-51/64 --process high", {"start_min": 1.742, "start_max": 1.746, "allowed_hole_max": 1.8575}),
        ("1 --process high --special-sleeve", {"start_min": 0.949, "allowed_hole_max": 1.0468}),
        ("1/4 --process alternate", {"start_min": 0.229, "existing_hole": 0.21875, "final_max": 0.250}),
        ("5/8 --process alternate", {"start_max": 0.600, "mandrel": 0.5915, "gage_pin": 0.5610}),
        ("1/4 --process low --fastener bolt", {"start_min": 0.2475, "start_max": 0.2505, "gage_pin": 0.2275}),
        ("5/16 --process low --fastener hex-drive", {"start_max": 0.3085, "mandrel_min": 0.2998}),
        ("7/32 --process low --fastener rivet", {"final_max": 0.2245, "gage_pin_max": 0.2005}),
        ("3/4 --process low", {"start_min": 0.7475, "final_min": 0.7525, "final_max": 0.7571}),
    ],
)
def test_sizes(ask, job, sizes):
    answer = ask(f"coldwork --diameter {job}")
    assert answer.status == "ok"
    assert {name: answer.values[name] for name in sizes} == {
        name: Length(size) for name, size in sizes.items()
    }


@pytest.mark.parametrize(
    ("job", "name", "size", "other"),
    [
        ("1/4 --process high", "allowed_hole_max", 0.2635, "0.2655"),
        ("1-3/64 --process high", "allowed_hole_max", 1.094, "1.1050"),
        ("17/32 --process high", "start_min", 0.506, "0.505"),
        ("7/32 --process alternate", "start_min", 0.199, "0.197"),
        ("3/16 --process alternate", "start_min", 0.169, "correct value is not known"),
        ("15/32 --process low --fastener lockbolt", "start_min", 0.4600, "0.4622"),
        ("3/16 --process low --fastener bolt", "gage_pin", 0.1671, "0.1690"),
    ],
)
def test_doubtful_cells_warn(ask, job, name, size, other):
    answer = ask(f"coldwork --diameter {job}")
    assert (answer.status, answer.values[name]) == ("ok", Length(size))
    assert other in " ".join(answer.warnings)


@pytest.mark.parametrize(
    ("job", "lost", "says"),
    [
        ("61/64 --process high", "allowed_hole_max", "likely 1.0067"),
        ("1-41/64 --process high --special-sleeve", "start_min", "no value is safe"),
        ("1/4 --process high --special-sleeve", "start_min", "no value"),
        ("1/8 --process high", "start_min", "not in Fig. 43b"),
        ("1 --process alternate", "start_min", "not in Fig. 44a"),
        ("5/32 --process low --fastener bolt", "start_min", "likely 0.1562"),
        ("3/8 --process low --fastener bolt", "final_max", "likely 0.3803"),
        ("31/32 --process low", "gage_pin", "likely 0.9322"),
        ("1/2 --process low --fastener rivet", "start_min", "no value"),
        ("1/4 --process sleeveless", "start_min", "must not be used"),
    ],
)
def test_refers(ask, job, lost, says):
    answer = ask(f"coldwork --diameter {job}")
    assert answer.status == "refer"
    assert lost not in answer.values
    assert says in " ".join(answer.reasons)


def test_tools(ask):
    tools = ask("coldwork --diameter 9/32 --process high").values["tools"]
    assert (tools["mandrel"], tools["jaw"]) == ("ST5300-CBM-8-2-N-(E)", "ST5300-CBC-(C)-25")
    low = ask("coldwork --diameter 5/16 --process low --fastener bolt").values["tools"]
    assert low == {"mandrel": "ST5300-CWM-B3145-(A)-(B)", "sleeve": "ST5300-CWS-B3145-(C)-(D)"}
    assert "7/16 and larger" in " ".join(ask("coldwork --diameter 1/2 --process high").warnings)
    assert ask("coldwork --diameter 1-3/64 --process alternate").values["tool_code"] == "32-3-N"


@pytest.mark.parametrize(
    ("size", "tool", "number", "says"),
    [
        ("1/8", "kit_2_nose_cap", "ST1350A-C-12", "notes of Fig. 45"),
        ("1/4", "jaw", "ST5300-CBC-(E)-25", "does not show: kit 1 nose cap"),
        ("9/32", "jaw", "ST5300-CBC-(E)-26", "Fig. 43d has -25"),
        ("1", "kit_1_nose_cap", "ST5300-CBC-303", "does not show: jaw"),
    ],
)
def test_a_tool_of_a_merged_cell_is_given_for_the_row_that_prints_it(ask, size, tool, number, says):
    answer = ask(f"coldwork --diameter {size} --process low --fastener bolt")
    assert answer.values["tools"][tool] == number
    assert says in " ".join(answer.warnings)


def test_missing_facts_list_alternatives(ask):
    values = ask("coldwork --diameter 5/16 --process low").values
    assert "start_min" not in values
    assert [row["start_max"] for row in values["alternatives"]] == [
        Length(0.313),
        Length(0.3085),
        Length(0.3145),
    ]
    assert len(ask("coldwork --diameter 5/16").values["alternatives"]) == 5


@pytest.mark.parametrize(
    ("job", "says"),
    [
        ("4.8 --process high", "4.8 mm"),
        ("0.18 --process high", "nominal"),
        ("1 --process low --special-sleeve", "high"),
    ],
)
def test_bad_input(ask, job, says):
    with pytest.raises(InputError, match=says):
        ask(f"coldwork --diameter {job}")
