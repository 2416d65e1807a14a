import pytest

from srm_data.errors import InputError


@pytest.mark.parametrize(
    ("mark", "alloy", "code"),
    [
        ("dimple", "2117", "AD"),
        ("dot", "2017", "D"),
        ("cross", "5056", "B"),
        ("double-dash", "2024", "DD"),
        ("circle", "7050", "KE"),
    ],
)
def test_mark_and_alloy_name_each_other(ask, mark, alloy, code):
    for given in (f"--mark {mark}", f"--alloy {alloy}", f"--alloy {code.lower()}", f"BACR15BB5{code}6"):
        answer = ask(f"rivet {given}")
        assert (answer.status, answer.values["alloy"], answer.values["code"]) == ("ok", alloy, code)
        assert answer.values["head_mark"].endswith(mark.replace("-", " "))


@pytest.mark.parametrize(
    ("series", "alloys"),
    [
        ("", {"1100 (A)", "Monel (M)", "2017 (D)", "2024 (DD)"}),
        ("BACR15BB", {"1100 (A)", "Monel (M)"}),
        ("BACR15CE", {"1100 (A)", "Monel (M)", "2017 (D)"}),
    ],
)
def test_a_plain_head_is_ambiguous(ask, series, alloys):
    answer = ask(f"rivet {series} --mark plain")
    assert answer.status == "refer"
    assert {row["alloy"] for row in answer.values["alloys"]} == alloys


def test_a_series_may_leave_the_mark_off(ask):
    assert ask("rivet BACR15DG6DD8 --mark plain").status == "ok"
    assert ask("rivet BACR15BB6DD8 --mark plain").status == "refer"
    assert ask("rivet BACR15CE --mark dot").status == "refer"


def test_a_doubtful_mark_warns(ask):
    assert "likely indented double dash" in ask("rivet BACR15BD6DD8").warnings[0]


def test_ice_box_rivets(ask):
    assert "15 minutes" in ask("rivet --alloy 2024-T4").values["storage"]
    assert ask("rivet --alloy monel").values["storage"] == "room temperature"


def test_nothing_given_lists_every_alloy(ask):
    assert len(ask("rivet").values["alloys"]) == 7


@pytest.mark.parametrize(
    ("given", "says"),
    [("--alloy 5060", "5056"), ("MS20470AD4 --alloy 2024", "is 2117"), ("NAS1398D5", "blind rivet")],
)
def test_bad_input(ask, given, says):
    with pytest.raises(InputError, match=says):
        ask(f"rivet {given}")
