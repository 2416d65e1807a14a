import re
from itertools import product
from typing import get_args

import pytest

from srm_data.catalog import FAMILIES, Structure, decode
from srm_data.manuals.boeing_737_400.cautions import cautions
from srm_data.manuals.joint import Joint

PARTS = (*FAMILIES, "MS20470DD6-8", "MS20470B4-4", "MS20615M4-4", "BACB30FM8-6")


def test_each_is_one_short_line_that_ends_in_its_source():
    lines = {
        line
        for number, structure, seal in product(PARTS, get_args(Structure), (False, True))
        for line in cautions(decode(number), Joint(structure=structure, seal=seal))
    }
    assert len(lines) > 15
    assert [
        line for line in lines if len(line) > 70 or not re.search(r"\((Section|Fig\.) [\w.]+\)$", line)
    ] == []


@pytest.mark.parametrize(
    ("words", "applies", "does_not"),
    [
        ("15 minutes", "MS20470DD6-8 aluminum", "MS20470D6-8 aluminum"),
        ("15 minutes", "MS20470 aluminum", "MS20615 aluminum"),
        ("Never return", "BACR15BB6DD7 steel", "BACR15BB6AD7 steel"),
        ("wet", "MS20470B4-4 aluminum", "MS20470B4-4 magnesium"),
        ("wet", "MS20470 aluminum", "MS20470 magnesium"),
        ("wet", "BACB30MY6K5 aluminum", "MS20470AD4-4 aluminum"),
        ("wet", "lockbolt aluminum", "blind-bolt aluminum"),
        ("wet", "BACB30NR4K8 aluminum", "hollow-ended aramid"),
        ("wet", "BACB30KD aluminum", "BACB30PT aluminum"),
        ("graphite", "MS20470AD4-4 graphite", "MS20470AD4-4 fiberglass"),
        ("graphite", "BACB30FM8-6 graphite", "BACB30MY8K6 graphite"),
        ("graphite", "BACB30NR4K8 graphite", "NAS6704-8 graphite"),
        ("20 minutes", "BACB30PT aluminum", "BACB30NR4K8 aluminum"),
        ("seal nut", "BACB30KD aluminum", "BACB30NR4K8 aluminum"),
        ("hinges", "NAS1398D5-3 aluminum", "blind-bolt aluminum"),
        ("air intakes", "blind-bolt aluminum", "NAS1398D5-3 aluminum"),
        ("looseness", "blind-bolt aluminum", "lockbolt aluminum"),
    ],
)
def test_each_shows_only_where_it_applies(words, applies, does_not):
    def shown(job):
        number, structure = job.split()
        return any(words in line for line in cautions(decode(number), Joint(structure=structure)))

    assert (shown(applies), shown(does_not)) == (True, False)


def test_a_bolt_in_a_seal_application_is_warned_of_its_nut():
    assert "Never reuse a seal nut (Fig. 16b)" in cautions(decode("BACB30NR4K8"), Joint(seal=True))
