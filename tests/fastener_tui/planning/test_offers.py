"""No candidate breaks a rule or fails its own look-ups.

The rules, and what each series is, are written here again from the sources.
"""

import re
import shlex
from fractions import Fraction
from types import SimpleNamespace

from hypothesis import example, given, settings
from hypothesis import strategies as st

from fastener_tui.cli.questions import question_from
from srm_data.units import Force, Length

HIGHLY_STRESSED = ("hinge", "wing-attachment", "landing-gear", "high-stress")
NO_SEAL = ("blind-rivet", "bolt")
ORIGINALS = """BACR15BB4D5 BACR15BB5AD6 MS20470D6-7 BACR15BB6DD6 MS20470AD5-5 MS20426D6-7 BACR15CE5D5
NAS1398B5-3 NAS1399B6-4 BACB30MY6K3 BACB30FM8-4 BACB30NX8K5 BACB30NW8K4 BACB30NY6K4 BACB30NR4K4""".split()  # noqa: SIM905
SERIES = {  # Family, head type and material; then the protruding series, and the flush ones.
    ("solid-rivet", "", "aluminum"): ("BACR15BB BACR15FT MS20470", "BACR15BA MS20426"),
    ("solid-rivet", "shear", "aluminum"): ("", "BACR15CE"),
    ("blind-rivet", "", "aluminum"): ("NAS1398", "NAS1399"),
    ("hex-drive", "shear", "titanium"): ("BACB30MY", "BACB30NW"),
    ("hex-drive", "shear", "steel"): ("BACB30FM", "BACB30FN"),
    ("hex-drive", "tension", "titanium"): ("BACB30NX", "BACB30NY"),
    ("hex-drive", "tension", "steel"): ("BACB30MB", "BACB30JC"),
    ("lockbolt", "tension", ""): ("BACB30DX", "BACB30GX"),
    ("bolt", "tension", ""): ("BACB30NR", "BACB30LU"),
}
EASY = {
    "gage": 0.1,
    "stack": 0.2,
    "material": "2024-T3",
    "load": 400,
    "loading": "shear",
    "access": "both",
    "area": "general",
    "structure": "aluminum",
    "fluid-tight": False,
}
"""A job that has candidates. The explicit examples are each one rule away from it."""


def read(number):
    for (family, loading, material), lists in SERIES.items():
        for head, names in zip(("protruding", "flush"), lists, strict=True):
            for series in filter(number.startswith, names.split()):
                size = int(re.search(r"\d+", number.removeprefix(series))[0])
                diameter = Length(Fraction(size, 16 if family == "bolt" else 32))
                return SimpleNamespace(
                    series=series,
                    family=family,
                    head=head,
                    loading=loading,
                    material=material,
                    diameter=diameter,
                )
    raise AssertionError(f"Add {number} to SERIES.")


def ask(line):
    return question_from(shlex.split(line)).answer()


def mostly(usual, *others):
    return st.sampled_from([usual] * 4 * len(others) + list(others))


@st.composite
def jobs(draw):
    gage = draw(st.sampled_from([63, 71, 80, 100, 125, 32, 40, 50, 56, 160, 190]) | st.integers(20, 260))
    return {
        "gage": gage / 1000,
        "stack": (2 * gage + draw(st.integers(0, 90))) / 1000,
        "material": draw(mostly("2024-T3", "7075-T6")),
        "load": draw(st.integers(50, 900) | st.integers(50, 6000)),
        "loading": draw(mostly("shear", "tension")),
        "access": draw(mostly("both", "one-side")),
        "area": draw(mostly("general", *HIGHLY_STRESSED, "air-intake")),
        "structure": draw(mostly("aluminum", "aluminum", "graphite", "titanium")),
        "fluid-tight": draw(mostly(False, True)),
    }


def options(job):
    return " ".join(f"--{name} {'' if fact is True else fact}" for name, fact in job.items() if fact)


def head_depth(part):
    """The least that a 100° head sinks: a shear head is 1.6 diameters across, and any other 1.8 or more."""
    return part.diameter * (Fraction(1, 4) if part.loading == "shear" else Fraction(1, 3))


def keeps_the_rules(number, job):
    part, gage = read(number), Length(job["gage"])
    assert job["access"] == "both" or part.family.startswith("blind")
    assert not (part.family == "blind-rivet" and job["area"] in HIGHLY_STRESSED)
    assert not (part.family == "blind-rivet" and gage < part.diameter / 4)
    assert not (part.family == "blind-bolt" and job["area"] == "air-intake")
    assert job["loading"] == "shear" or part.loading == "tension"
    assert job["structure"] != "graphite" or part.material in ("titanium", "cres")
    return part


def agrees_with_its_look_ups(offer, job):
    assert (read(offer["part"]).family, read(offer["part"]).head) == (offer["family"], offer["head"])
    part, sealed = offer["part"], "--fluid-tight" * (job["fluid-tight"] and offer["family"] == "solid-rivet")
    sheets = f"--stack {job['stack']} --collar-sheet {job['gage']}"
    hole = ask(f"hole {part} --structure {job['structure']} {sheets} {sealed}")
    edge = ask(f"edge {part} --structure {job['structure']} --gage {job['gage']}")
    grip = ask(f"grip {part} --stack {job['stack']} {sealed}")
    assert (hole.status, edge.status, grip.status) == ("ok", "ok", "ok")
    assert (hole.values["hole_min"], hole.values["hole_max"]) == (offer["hole_min"], offer["hole_max"])
    assert (edge.values["edge_margin"], grip.values["part"]) == (offer["edge_margin"], part)
    if job["loading"] == "shear":
        strength = ask(f"allowable {part} --gage {job['gage']} --material {job['material']}").values
        assert [strength.get(name) for name in ("allowable", "estimate")] == [
            offer.get(name) for name in ("allowable", "estimate")
        ]
        assert offer["margin"] == (offer.get("allowable") or offer["estimate"]) / Force(job["load"]) - 1 >= 0
    if "nut " in offer.get("mate", ""):
        assert "torque_max" in ask(f"torque {part} --nut {offer['mate'].split()[-1]}").values


def test_the_easy_job_has_candidates():
    for line in ("select --head protruding", "select --head flush", "substitute BACB30MY6K4 --edge 0.9"):
        assert ask(f"{line} {options(EASY)}").values["candidates"]
    assert ask(f"select --head protruding {options({**EASY, 'access': 'one-side'})}").values["candidates"]


@settings(max_examples=40)
@example({**EASY, "access": "one-side", "area": "hinge"}, "protruding")
@example({**EASY, "access": "one-side", "fluid-tight": True}, "protruding")
@example({**EASY, "access": "one-side", "gage": 0.036, "load": 350}, "protruding")
@example({**EASY, "gage": 0.05, "load": 700}, "flush")
@example({**EASY, "loading": "tension"}, "protruding")
@example({**EASY, "structure": "graphite"}, "protruding")
@given(jobs(), st.sampled_from(["protruding", "flush"]))
def test_select(job, head):
    answer = ask(f"select --head {head} {options(job)}")
    offers = answer.values["candidates"]
    for offer in offers:
        part = keeps_the_rules(offer["part"], job)
        agrees_with_its_look_ups(offer, job)
        assert part.head == head
        assert not (job["fluid-tight"] and part.family in NO_SEAL)
        assert head == "protruding" or head_depth(part) < Length(job["gage"])
    for reason in answer.reasons:
        for number in re.findall(r"(?:BAC|NAS|MS20)[\w.-]*\w", reason.partition("break no rule:")[2]):
            keeps_the_rules(number, job)
    tabulated = ["allowable" in offer for offer in offers]
    assert tabulated == sorted(tabulated, reverse=True)
    assert answer.status == "refer" or (tabulated[0] and not offers[0]["part"].startswith("NAS1399"))


@settings(max_examples=40)
@example(EASY, "BACB30NX8K5", 90)
@example(EASY, "BACR15BB6DD6", 90)
@example(EASY, "BACR15BB6DD6", 36)
@example({**EASY, "fluid-tight": True}, "BACB30MY6K3", 90)
@example({**EASY, "gage": 0.08}, "BACB30NW8K4", 90)
@example({**EASY, "access": "one-side", "gage": 0.036}, "NAS1398B5-3", 90)
@example({**EASY, "loading": "tension"}, "BACB30MY6K3", 90)
@given(jobs(), st.sampled_from(ORIGINALS), mostly(90, 25, 36, 45))
def test_substitute(job, number, hundredths):
    original, edge = read(number), hundredths / 100
    job = {**job, "load": job["load"] // 4}
    facts = f"--edge {edge} {options(job)}"
    offers = ask(f"substitute {number} {facts}").values["candidates"]
    before = ask(f"allowable {number} --gage {job['gage']} --material {job['material']}").values
    for offer in offers:
        part = keeps_the_rules(offer["part"], job)
        agrees_with_its_look_ups(offer, job)
        assert (part.head, part.diameter >= original.diameter) == (original.head, True)
        assert part.head == "protruding" or (
            head_depth(part) == head_depth(original) or head_depth(part) < Length(job["gage"])
        )
        assert not (job["fluid-tight"] and part.family in NO_SEAL) or part.series == original.series
        assert offer["edge_margin"] <= Length(edge)
        assert offer["hole_max"] >= ask(f"hole {number} --structure {job['structure']}").values["hole_min"]
        to_match = before.get("allowable") or before.get("estimate") or Force(0)
        assert (offer.get("allowable") or offer["estimate"]) >= to_match
        assert ask(f"substitute {number} {offer['part']} {facts}").status == "refer"
