import json
import random
import shlex

import pytest

from fastener_tui import commands
from fastener_tui.render.answer_text import plain_text
from srm_data.errors import InputError

QUESTIONS = {command.split()[1]: commands.question(command) for command in commands.in_group("strength")}
JOINT = "joint --units mm --diameter 20 --thickness 6 --load 1kN"
SKIN = "joint --count 1 --diameter 3/16 --load 9"
SEAM = "seam --units mm --kind structural --thickness 8 --load 1kN"
M12 = "bolt M12 --units mm --preload 9kN"
FILLET = "weld --units mm --kind fillet --throat 4 --shear 1kN"
VESSEL = "vessel --units mm --bore 900 --pressure 1 --factor 2"
BOILER = "boiler --units mm --bore 2m --pressure 9bar --material I"


@pytest.mark.parametrize(
    ("line", "field", "says"),
    [
        (f"{JOINT} --count 4 --width 80", "width", "leaves nothing"),
        (f"{JOINT} --count 1 --hole 19", "hole", "does not fit"),
        (f"{JOINT} --count 1 --edge 10", "edge", "cuts into"),
        (f"{JOINT} --count 2 --in-row 3", "in-row", "more than the joint's 2"),
        (f"{JOINT} --count 2 --in-row 0", "in-row", "from 1"),
        (f"{JOINT} --shear 9 --bearing 9 --in-row 0", "in-row", "from 1"),
        (f"{JOINT} --count 0", "count", "from 1 to 10000"),
        (f"{JOINT} --count 1000000000000", "count", "from 1 to 10000"),
        (f"{JOINT} --shear 1Pa --bearing 9", "load", "more than 10000 fasteners"),
        (f"{JOINT} --count 3 --row 1 --row 1", "count", "rows hold 2"),
        (f"{JOINT} --count 1 --planes 0", "planes", "shear planes"),
        (f"{JOINT} --count 1 --strap 3 --planes 3", "planes", "one shear plane or two"),
        (f"{JOINT} --count 1 --strap 3 --other-thickness 3", "strap", "not both"),
        (f"{JOINT} --count 1 --shear 0", "shear", "more than zero"),
        (f"{JOINT} --count 1 --shear 90N", "shear", "a stress is needed"),
        (f"{JOINT} --count 1 --shear 30000", "shear", "30000 psi"),
        (f"{JOINT} --count 1 --material 2024-T4", "material", "Nearest: 2024-T3"),
        (f"{JOINT} --count 1 --material 'St 37' --rivet AD", "rivet", "cannot compare one load with both"),
        (JOINT, "count", "How many"),
        ("joint --count 1 --diameter 1 --thickness 1 --load -5", "load", "more than zero"),
        ("joint --count 1 --diameter 1 --thickness 1", "load", "Give a load"),
        ("group --at 0 0 --moment 1", "at", "cannot carry a moment"),
        ("group --at 0 0 --fy 1 --through 1 0", "at", "cannot carry a moment"),
        ("group --at 1 0 --at 25.4mm 0 --fx 1", "at", "same point"),
        ("group --at 0 0", "fy", "Give a force"),
        ("stress --yield 9", "sx", "at least one stress"),
        ("stress --sx 1 --tensile 9", "compressive", "both"),
        ("stress --sx 1 --compressive 9", "tensile", "both"),
        ("stress --sx 1 --material GG-20", "compressive", "both"),
        ("stress --sx 1 --material 2024-T3", "material", "only as a sheet material"),
        ("stress --sx 1 --yield 9 --kt 0.5", "kt", "from 1"),
        ("stress --sx 1 --yield 9 --factor 0", "factor", "from 1"),
        ("bar --diameter 1 --bore 1 --torque 1", "bore", "no wall"),
        ("bar --diameter 1 --yield 9", "moment", "Give a load"),
        ("bar --moment 1 --yield 9", "diameter", "Give the diameter"),
        ("bar --moment 1 --factor 2", "yield", "yield strength"),
        ("bar --factor 2 --yield 9", "moment", "give a load"),
        ("bolt M13", "thread", "no standard coarse pitch"),
        ("bolt M12x40", "thread", "not a length"),
        ("bolt 1/4-0", "thread", "threads per inch"),
        ("bolt 1/4-2", "thread", "too coarse"),
        ("bolt BACB30NR4", "thread", "not a thread"),
        (M12, "thread-friction", "friction"),
        (f"{M12} --thread-friction 14 --head-friction 0.1", "thread-friction", "from 0 to 1"),
        (f"{M12} --thread-friction 0.1 --head-friction 0.1 --torque 9", "torque", "not both"),
        (f"{M12} --thread-friction 0.1 --head-friction 0.1 --head-radius 5", "head-radius", "inside"),
        (f"{M12} --load 1kN", "stiffness-ratio", "stiffness"),
        (FILLET, "length", "either"),
        (f"{FILLET} --length 90 --length 90 --torque 5", "spacing", "distance between"),
        (f"{FILLET} --length 90 --spacing 50", "spacing", "two straight welds"),
        ("weld --kind butt --thickness 1 --length 9 --torque 5", "torque", "Only a ring"),
        (f"{FILLET} --length 90 --leg 5", "leg", "throat alone"),
        ("weld --kind butt --throat 2 --thickness 1 --length 9", "throat", "at most"),
        (f"{VESSEL} --efficiency 80 --strength 200", "efficiency", "from 0.1 to 1"),
        (f"{VESSEL} --efficiency 1", "strength", "design strength"),
        (f"{VESSEL} --efficiency 1 --material HII", "temperature", "temperature"),
        (f"{VESSEL} --efficiency 1 --strength 200 --wall 1", "wall", "corrosion"),
        (BOILER, "shear", "rivets"),
        (f"{BOILER} --rivet AD", "rivet", "no allowable stress for a boiler"),
        (f"{BOILER} --rivet 'St 52 static'", "rivet", "no allowable stress for a boiler"),
        (f"{BOILER} --rivet 'USt 36'", "rivet", "no allowable stress for a boiler"),
        (
            "vessel --bore 9 --pressure 1psi --factor 1.49 --efficiency 1 --material HII",
            "factor",
            "1.5 or more",
        ),
        (
            "bolt M12 --torque 200Nm --thread-friction 0.1 --head-friction 0.1 --head-radius 8.4",
            "head-radius",
            "unit",
        ),
        ("bolt M12 --load 900 --stiffness-ratio 0.2", "preload", "needs the preload"),
        (f"{SEAM} --material 2024-T3 --rivet AD", "rivet", "for steel"),
        (f"{SEAM} --material AlCuMg1 --shear 90", "material", "for steel"),
        (f"{SEAM} --material 'St 37' --rivet 'USt 36 HZ'", "rivet", "different load cases"),
        (f"{JOINT} --material 'St 37 alternating' --rivet 'St 52 static'", "rivet", "different load cases"),
        ("joint --count 1 --diameter 4.8 --thickness 0.063 --load 9", "diameter", "'4.8 mm'"),
        (f"{SKIN} --thickness 1.6", "thickness", "'1.6 mm'"),
        (f"{SKIN} --thickness 0.063 --strap 1.2", "strap", "'1.2 mm'"),
        (f"{SKIN} --thickness 0.063 --edge 7", "edge", "'7 mm'"),
        (f"{SKIN} --thickness 0.063 --hole 4.8", "hole", "Check its unit"),
        (f"{JOINT} --row 2 --row 1 --pitch 60", "stagger", "both"),
        (f"{JOINT} --count 3 --pitch 60 --stagger 40", "row", "two rows"),
        (f"{JOINT} --row 2 --row 1 --pitch 20 --stagger 40", "pitch", "overlap"),
        (f"{JOINT} --row 2 --row 1 --pitch 24 --stagger 16", "stagger", "overlap"),
        (f"{JOINT} --row 2 --row 1 --row 2 --pitch 60 --stagger 10", "stagger", "overlap"),
        (f"{JOINT} --row 2 --row 2 --pitch 60 --stagger 40 --width 110", "pitch", "do not fit"),
        (f"{BOILER} --shear 70 --seam 9", "seam", "1 to 8"),
        (f"{BOILER} --shear 70 --thickness 6", "thickness", "at least 7"),
        ("seam --units mm --kind structural --thickness 8 --grip 15", "grip", "plates alone"),
        ("seam --units mm --kind structural --thickness 8 --load 1kN", "shear", "shear"),
        ("seam --units mm --kind tank --thickness 8 --load 1kN", "load", "takes no load"),
        ("din-rivet --diameter 15mm", "diameter", "not a DIN rivet"),
        ("materials unobtainium", "material", "not a known material"),
    ],
)
def test_the_error_names_its_cause(ask, line, field, says):
    with pytest.raises(InputError, match=says) as error:
        ask(f"strength {line}")
    assert error.value.field == field


@pytest.mark.parametrize("name", QUESTIONS)
def test_wild_numbers_give_an_answer_that_fits_the_screen_or_a_clear_error(ask, name):
    chance = random.Random(name)
    for example in QUESTIONS[name].examples:
        words = shlex.split(example)
        places = [place for place, word in enumerate(words) if place and word.lstrip("-")[0].isdigit()]
        for wild in [None, *(["0", "-1", "1e-15", "1e15", "0.003", "7", "900"] * 3 if places else [])]:
            line = list(words)
            if wild:
                line[chance.choice(places)] = wild
            try:
                answer = ask(f"strength {name} {shlex.join(line)}")
            except InputError:
                assert wild, "an example must answer"
                continue
            json.dumps(answer.as_json(), allow_nan=False)
            assert answer.reasons
            assert max(map(len, answer.picture), default=0) <= 76
            assert max(map(len, plain_text(answer).splitlines())) <= 80
