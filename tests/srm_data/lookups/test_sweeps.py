"""Each look-up gives an answer or a reasoned REFER for every size, and never an exception."""

import json
from itertools import product

import pytest

from fastener_tui.commands import question
from fastener_tui.render.answer_text import plain_text

SIZES = [f"{n}/32" for n in range(2, 35)]
SIXTY_FOURTHS = [f"{n}/64" for n in range(6, 121)]
OVERSIZES = [None, "first", "second", "third"]
HEADS = ["protruding", "flush"]
TAPER_STACKS = [None, "0.1", "0.5", "0.6255", "1.3", "1.8", "2.5", "4in"]

SWEEPS = [
    (
        "hole",
        {"part": ["taper-shank"], "head": [None, *HEADS], "stack": TAPER_STACKS, "oversize": OVERSIZES[::3]},
    ),
    (
        "grip",
        {"part": ["solid-rivet"], "stack": ["0.01", "0.2", "0.46", "0.79"], "fluid-tight": [None, True]},
    ),
    ("grip", {"part": ["bolt", "blind-rivet", "blind-bolt", "taper-shank"], "stack": ["0.05", "1.5"]}),
    ("projection", {"part": ["solid-rivet"], "fluid-tight": [None, True]}),
    ("pins", {"part": ["BACB30PT"], "oversize": OVERSIZES}),
    ("fillet", {"part": ["bolt", "taper-shank", "blind-bolt", "hex-drive"], "head": HEADS}),
    ("fillet", {"part": ["lockbolt", "BACB30PT"], "structure": ["aluminum", "steel"], "gage": [None, "0.1"]}),
    ("countersink", {"part": ["BACR15CE", "BACR15FH", "BACR15GA", "MS20426"], "oversize": [None, "1/32"]}),
    ("countersink", {"part": ["BACB30PT", "BACB30KD", "hex-drive", "bolt"], "oversize": OVERSIZES}),
    ("countersink", {"part": ["lockbolt"], "pull-type": [None, True], "made-of": [None, "aluminum"]}),
    ("tools", {"part": ["BACB30PT", "taper-shank", "BACR15GA", "bolt"], "oversize": OVERSIZES}),
    ("coldwork", {"diameter": SIXTY_FOURTHS, "process": [None, "high", "alternate", "low", "sleeveless"]}),
    ("coldwork", {"diameter": SIXTY_FOURTHS, "process": ["high"], "special-sleeve": [True]}),
    ("coldwork", {"process": ["low"], "fastener": ["bolt", "lockbolt", "rivet"]}),
    (
        "washers",
        {
            "part": ["lockbolt", "hex-drive", "bolt", "radius-lead-in", "taper-shank"],
            "diameter": [None],
            "collar": [None, "aluminum", "steel", "cres"],
            "structure": ["aluminum", "steel", "cres", "titanium", "magnesium", "aramid"],
            "oversize": OVERSIZES,
        },
    ),
]


@pytest.mark.parametrize(("command", "options"), SWEEPS, ids=[command for command, _ in SWEEPS])
def test_an_answer_or_a_reasoned_refer(command, options):
    options = {"diameter": SIZES, **options}
    answered = 0
    for given in product(*options.values()):
        answer = question(command).read(dict(zip(options, given, strict=True))).answer()
        assert answer.status in ("ok", "refer"), given
        answered += bool(answer.values)
        if answer.status == "refer":
            assert answer.reasons, given
            continue
        assert answer.values, given
        assert answer.sources or "not from the SRM" in answer.warnings[0], given
        assert max(map(len, plain_text(answer).splitlines())) <= 80, given
        json.dumps(answer.as_json())
        for name, low in answer.values.items():
            if name.endswith("_min"):
                assert low <= answer.values.get(name.removesuffix("min") + "max", low), given
    assert answered
