"""Expected loads are read from Figs. 29 to 35 of the source, or worked out by hand."""

import pytest

from srm_data.catalog import decode
from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError
from srm_data.tables import table, table_names
from srm_data.units import Force

T3 = "--material 2024-T3"


def said(answer):
    return " ".join((*answer.reasons, *answer.warnings))


@pytest.mark.parametrize(
    ("line", "pounds"),
    [
        (f"MS20470D5 --gage 0.040 {T3}", 635),
        (f"AN470D5-6 --gage 1.016mm {T3}", 635),
        (f"MS20470D6 --gage 0.045 {T3}", 765),  # between gages
        (f"MS20470D5 --gage 0.5 {T3}", 730),  # the last value holds
        (f"BACR15BB6D --gage 0.053 {T3}", 955),  # the impossible cell above cannot govern
        (f"BACR15FT6KE --gage 0.063 {T3}", 1130),
        (f"BACR15BB7D8 --gage 0.063 {T3}", 1050),  # the oversize of 3/16
        (f"BACR15BB6AD7 --gage 0.100 {T3} --shear double", 1580),
        (f"NAS1398B4-2 --gage 0.125 {T3}", 370),
        (f"NAS1398D8-4 --gage 0.160 {T3}", 1870),
        (f"BACB30NR4K8 --gage 0.100 {T3}", 2620),
        (f"BACB30NR4K8 --gage 0.200 {T3}", 4650),  # the impossible shear row is not consulted
        (f"BACB30NR6K8 --gage 0.250 {T3}", 9900),  # shifted rows
        (f"BACB30NR9K8 --gage 0.500 {T3}", 23600),
        (f"BACB30MY10K8 --gage 0.375 {T3}", 6500),
        (f"BACB30MY18K8 --gage 0.500 {T3}", 19800),
        (f"BACB30MY6K5X --gage 0.063 {T3}", 1080),
        (f"BACB30LU3-8 --gage 0.160 {T3}", 2690),
        (f"BACB30NY6K8 --gage 0.160 {T3}", 2620),  # note B
        (f"BACB30NY6K8 --gage 0.140 {T3}", 2410),
        ("BACB30KD --diameter 1/4 --gage 0.140 --material 7075-T6", 4200),
        ("BACB30PT --diameter 3/8 --gage 0.100 --material '7075 t6 clad'", 4100),
    ],
)
def test_tabulated(ask, line, pounds):
    answer = ask(f"allowable {line}")
    assert (answer.status, answer.values["allowable"]) == ("ok", Force(pounds))
    assert "estimate" not in answer.values


@pytest.mark.parametrize(
    ("line", "pounds", "words"),
    [
        (f"BACR15BB5D --gage 0.080 --shear double {T3}", 1210, ("1210", "1310")),
        (f"NAS1399D6-3 --gage 0.040 {T3}", 120, ("140", "120")),
        (f"BACB30MY8K --gage 0.050 {T3}", 1030, ("correct value is not known",)),
        (f"BACB30MY8K --gage 0.400 {T3}", 4400, ("4650", "4400")),
        (f"BACB30LU4 --gage 0.224 {T3}", 4500, ("0.225", "0.224")),
        (f"NAS1399D5-3 --gage 0.071 {T3}", 295, ("minimum gage",)),
        (f"NAS1398D6-3 --gage 0.032 {T3}", 375, ("blind side",)),
        (f"BACB30NW6K --gage 0.050 {T3}", 860, ("Avoid countersunk",)),
        (f"BACB30NR8K --gage 0.100 {T3}", 5250, ("diameter limits",)),
    ],
)
def test_a_doubt_gives_the_stricter_value_and_a_warning(ask, line, pounds, words):
    answer = ask(f"allowable {line}")
    assert (answer.status, answer.values["allowable"]) == ("ok", Force(pounds))
    assert all(word in " ".join(answer.warnings) for word in words)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"BACR15BB5AD6 --gage 0.032 {T3}", ("570", "510")),
        (f"BACR15BB5AD6 --gage 0.036 {T3}", ("570", "510")),  # No thinner gage is sound.
        (f"BACB30NR10K8 --gage 0.625 {T3}", ("missing",)),
        (f"BACB30NR4K8 --gage 0.062 {T3}", ("0.063", "too thin")),
        (f"BACB30NR4K8 --gage 0.100 --shear double {T3}", ("double shear",)),
        (f"BACB30NY14K8 --gage 0.250 {T3}", ("up to 3/8",)),
        (f"BACB30NX18K8 --gage 0.250 {T3}", ("up to 1/2",)),
        (f"BACB30MY20K8 --gage 0.250 {T3}", ("up to 9/16",)),
        (f"BACB30MF4K8 --gage 0.100 {T3}", ("BACB30MF", "BACB30NF")),
        (f"BACB30NN4K8 --gage 0.100 {T3}", ("BACB30MN", "BACB30NN")),
        (f"BACB30PT --diameter 1/4 --gage 0.100 {T3}", ("BACB30NT",)),
        (f"MS20470AD5 --gage 0.063 {T3}", ("No strength table lists",)),
        (f"NAS6604-8 --gage 0.100 {T3}", ("No strength table lists", "no estimate")),
        (f"blind-bolt --diameter 1/4 --gage 0.100 {T3}", ("series",)),
        (f"MS20426D6 --gage 0.100 {T3}", ("Fig. 29, Table V",)),
        ("MS20470D5 --gage 0.063 --material 2024-T42", ("Fig. 29, Table II,",)),
        ("BACB30MY8K --gage 0.1 --material 7178-T6", ("Fig. 33, Table III",)),
        ("BACB30KD --diameter 1/4 --gage 0.14 --material '7075-T6 extrusion'", ("No strength table",)),
        ("MS20615M4 --gage 0.040 --material '301-1/4 hard CRES'", ("Fig. 29, Table VI",)),
    ],
)
def test_refers_and_says_why(ask, line, words):
    answer = ask(f"allowable {line}")
    assert answer.status == "refer"
    assert "allowable" not in answer.values
    assert all(word in said(answer) for word in words)


@pytest.mark.parametrize(
    ("line", "pounds"),
    [
        ("MS20470D5 --gage 0.063 --material 7075-T6", 651),  # 34 ksi on 5/32
        ("MS20470DD8 --gage 0.040 --material 7075-T6", 1210),  # 121 ksi on 1/4 by 0.040
        (f"MS20426D6 --gage 0.071 {T3}", 692),  # 104 ksi on 3/16 by half of 0.071
        (f"MS20470AD5 --gage 0.040 {T3}", 555),  # no more than Fig. 29 gives BACR15BB5AD
        ("NAS1398D5-3 --gage 0.050 --material 7075-T6", 495),  # no more than Fig. 30 gives in 2024-T3
    ],
)
def test_no_table_gives_an_estimate_that_is_labelled(ask, line, pounds):
    answer = ask(f"allowable {line}")
    assert (answer.status, answer.values["estimate"]) == ("refer", Force(pounds))
    assert "allowable" not in answer.values
    assert "not an allowable" in said(answer)


def test_blind_rivets_have_tension_values(ask):
    values = ask(f"allowable NAS1398D6-3 --gage 0.063 {T3}").values
    assert (values["tension"], values["tension_primary"]) == (Force(540), Force(361))


@pytest.mark.parametrize("typed", ["2024-t3", "2024 T3 clad", "Alclad 2024T3", "bare 2024-T3 sheet"])
def test_material_in_any_spelling(ask, typed):
    assert ask(f"allowable MS20470D5 --gage 0.040 --material '{typed}'").values["allowable"] == Force(635)


@pytest.mark.parametrize(
    "line", ["MS20470D5 --material 2024-T351", "MS20470D5 --material clad", f"MS20470 {T3}"]
)
def test_bad_input(ask, line):
    with pytest.raises(InputError):
        ask(f"allowable {line} --diameter 5/32 --gage 0.040")


def test_a_missing_fact_lists_the_alternatives_or_is_asked_for(ask):
    by_material = ask("allowable MS20470D5 --gage 0.040").values
    assert by_material == {"alternatives": [{"when": "2024-T3", "allowable": Force(635)}]}
    by_gage = ask(f"allowable MS20470D5 {T3}").values["alternatives"]
    assert [row["allowable"] for row in by_gage] == [Force(each) for each in (510, 635, 725, 730)]
    with pytest.raises(MissingFactError):
        ask("allowable MS20426D5 --gage 0.040")


def test_a_pack_adds_a_material(ask, load_pack):
    load_pack(
        "table,strength-rivets-7075",
        'figure,"Fig. 29, Table III"',
        "title,Made-up values",
        "keys,2",
        "unit,lbf",
        "material,7075-T6 clad,6061-T6",
        "series,MS20470*D",
        "up to 5/32,MS20470*D",
        "[grid]",
        "load,gage,D 5/32,D 3/16",
        "single,0.040,700,800",
        "single,0.050,720,900",
    )
    answer = ask("allowable MS20470D5 --gage 0.045 --material '7075-T6 clad'")
    assert (answer.status, answer.values["allowable"]) == ("ok", Force(700))
    assert "Shop, revision 7" in " ".join(answer.sources)
    assert ask("allowable MS20470D5 --gage 0.050 --material 6061-t6").values["allowable"] == Force(720)
    assert ask("allowable MS20470D5 --gage 0.050 --material 7075-T6").status == "refer"
    assert ask("allowable MS20470D6 --gage 0.050 --material 6061-T6").status == "refer"


def test_a_packs_table_for_cres_is_found_by_its_material(ask, load_pack):
    heading = ("table,strength-monel", "figure,Made up", "title,Made-up values", "keys,2", "unit,lbf")
    load_pack(
        *heading,
        "material,302 annealed",
        "structure,cres",
        "series,MS20615*M",
        "[grid]",
        "load,gage,1/8",
        "single,0.040,600",
    )
    job = "MS20615M4 --gage 0.040 --material '302 annealed'"
    assert ask(f"allowable {job}").values["allowable"] == Force(600)
    assert ask(f"plan {job} --load 1000").values["count"] == 2


def test_every_listed_series_is_known_and_answers_at_every_size_and_gage(ask):
    tables = [table(name) for name in table_names("strength-") if name != "strength-index"]
    for found in tables:
        for name in found.facts["series"]:
            assert decode(name.partition("*")[0]).series == name.partition("*")[0]
        series, _, code = found.facts["series"][0].partition("*")
        for size in {column[-1] for column in found.columns}:
            part = {"BACR15BB": f"{series}{size * 32}{code}", "NAS1398": series + code}.get(series, series)
            material = found.facts["material"][0]
            for gage in ("0.010", "0.047", "0.190", "0.75"):
                line = f"allowable {part} --diameter {size} --gage {gage} --material {material}"
                answer = ask(line)
                assert ("allowable" in answer.values) == (answer.status == "ok"), line
                assert answer.status == "ok" or answer.reasons


@pytest.mark.parametrize(
    ("family", "pounds"),
    [
        ("hex-drive --diameter 1/4 --head protruding", {"BACB30NX": 3280, "BACB30MY": 2870}),
        ("bolt --diameter 5/16", {"NAS1303": 4100, "BACB30LU": 3590}),
        ("solid-rivet --diameter 3/16", {"BACR15BB*AD": 830, "MS20470*D": 1050, "BACR15FT*KE": 1130}),
    ],
)
def test_a_family_lists_the_value_of_each_series(ask, family, pounds):
    answer = ask(f"allowable {family} --gage 0.125 {T3}")
    rows = answer.values["alternatives"]
    assert (answer.status, "allowable" in answer.values, len(rows)) == ("ok", False, len(pounds))
    for series, load in pounds.items():
        assert [row["allowable"] for row in rows if series in row["when"]] == [Force(load)]


def test_the_one_series_of_lead_in_bolts_is_assumed_and_stated(ask):
    answer = ask("allowable radius-lead-in --diameter 1/4 --gage 0.1 --material 7075-T6")
    assert answer.values["allowable"] == Force(2870)
    assert "the 70° lead-in bolt is BACB30PT" in answer.assumptions
