import pytest

from srm_data.errors import InputError

CHECK = "check protrusion"
BLIND_RIVET_B = {"4": 0.015, "5": 0.020, "6": 0.025, "8": 0.030}
BLIND_BOLT = {
    "5/32": (0.017, 0.010),
    "3/16": (0.022, 0.012),
    "1/4": (0.029, 0.015),
    "5/16": (0.037, 0.019),
    "3/8": (None, 0.023),
    "7/16": (0.050, 0.027),
    "1/2": (0.056, 0.031),
}
HEX_DRIVE = {
    "5": (0.302, 0.384, 0.270, 0.352),
    "6": (0.315, 0.397, 0.280, 0.362),
    "8": (0.385, 0.467, 0.310, 0.392),
    "10": (0.490, 0.572, 0.370, 0.452),
    "12": (0.535, 0.617, 0.410, 0.492),
    "14": (0.625, 0.707, 0.475, 0.557),
    "16": (0.675, 0.757, 0.515, 0.597),
}
LEAD_IN = {"1/4": (0.428, 0.510), "5/16": (0.503, 0.585), "3/8": (0.528, 0.610)}
TAPER_HEAD = {
    "3/16": (0.094, 0.173),
    "1/4": (0.130, 0.232),
    "3/8": (0.187, 0.289),
    "1/2": (0.209, 0.317),
    "9/16": (0.209, 0.346),
    "5/8": (0.209, 0.374),
    "3/4": (0.209, 0.432),
    "7/8": (0.230, 0.490),
    "1": (0.259, 0.547),
}
PLAIN_NUTS = {
    "1/4": (0.323, 0.409),
    "5/16": (0.371, 0.457),
    "3/8": (0.396, 0.483),
    "7/16": (0.444, 0.530),
    "1/2": (0.475, 0.562),
    "9/16": (0.575, 0.672),
    "7/8": (0.830, 0.927),
    "1": (0.920, 1.027),
}
TAPER_THREAD = {
    **{f"{size} --nut BACN10{nut}": band for size, band in PLAIN_NUTS.items() for nut in ("HY", "SZ", "TN")},
    "1/4 --nut BACN10MT": (0.336, 0.405),
    "1/4 --nut BACN10MT --oversize first": (0.336, 0.405),
    "3/8 --nut BACN10MT": (0.416, 0.469),
    "1/4 --nut BACN10MT --oversize second": (0.384, 0.453),
    "5/16 --nut BACN10MT --oversize third": (0.412, 0.483),
    "1/4 --nut BACN10RD": (0.382, 0.483),
    "3/8 --nut BACN10RD": (0.514, 0.639),
    "7/16 --nut BACN10RD": (0.587, 0.702),
    "1/2 --nut BACN10RD": (0.649, 0.780),
    "9/16 --nut BACN10RD": (0.727, 0.868),
    "3/4 --nut BACN10RD": (0.930, 1.092),
    "7/8 --nut BACN10RD": (1.071, 1.253),
    "1 --nut BACN10RD": (1.211, 1.409),
    "1/4 --nut BACN10HY4 --seal-washer": (0.385, 0.471),
}
NEVER_ACCEPTED = {
    "5/16 --of head": (0.166, 0.260),
    "7/16 --of head": (0.209, 0.288),
    "5/16 --of thread --nut BACN10MT": (0.337, 0.387),
    "3/8 --of thread --nut BACN10MT --oversize second": (0.464, 0.513),
    "5/8 --of thread --nut BACN10HY": (0.950, 1.037),
    "3/4 --of thread --nut BACN10SZ": (1.052, 1.139),
    "3/4 --of thread --nut BACN10SZ --seal-washer": (1.114, 1.201),
}


@pytest.mark.parametrize("series", ["NAS1398D", "NAS1399B", "NAS1738E", "NAS1739E"])
@pytest.mark.parametrize("size", BLIND_RIVET_B)
def test_blind_rivets(holds, around, series, size):
    line = f"{CHECK} {series}{size}-3 --measured {{}} --of"
    holds(f"{line} stem", -0.010, 0.020)
    holds(f"{line} collar-over-stem", high=BLIND_RIVET_B[size])
    holds(f"{line} collar", high=0.020)
    assert around(f"{line} collar", 0) == ("refer", "accept", "accept")
    assert around(f"{line} collar", -0.020) == ("reject", "refer", "refer")


@pytest.mark.parametrize("size", BLIND_BOLT)
def test_blind_bolts(holds, size):
    collar, stem = BLIND_BOLT[size]
    line = f"{CHECK} MS90354 --diameter {size} --measured {{}} --of"
    holds(f"{line} stem", -stem, stem)
    if collar:
        holds(f"{line} collar", -collar, collar)


def test_the_doubtful_collar_of_a_three_eighths_blind_bolt(around):
    line = f"{CHECK} blind-bolt --diameter 3/8 --of collar --measured {{}}"
    assert around(line, 0.043) + around(line, 0.045) == ("accept",) * 2 + ("refer",) * 3 + ("reject",)
    assert around(line, -0.045) + around(line, -0.043) == ("reject",) + ("refer",) * 3 + ("accept",) * 2


@pytest.mark.parametrize("size", HEX_DRIVE)
def test_hex_drive_bolts(holds, size):
    line = f"{CHECK} BACB30MY{size}K6 --of pin --measured {{}}"
    holds(line, *HEX_DRIVE[size][:2])
    holds(f"{line} --lightweight", *HEX_DRIVE[size][2:])


@pytest.mark.parametrize("size", LEAD_IN)
def test_lead_in_bolts(holds, size):
    line = f"{CHECK} BACB30PT --diameter {size} --measured {{}} --of"
    holds(f"{line} pin", *LEAD_IN[size])
    holds(f"{line} thread", *LEAD_IN[size])
    holds(f"{line} head", -0.003, 0.006)


@pytest.mark.parametrize("size", TAPER_HEAD)
def test_taper_shank_heads_before_driving(holds, size):
    holds(f"{CHECK} taper-shank --diameter {size} --of head --measured {{}}", *TAPER_HEAD[size])


@pytest.mark.parametrize("job", TAPER_THREAD)
def test_taper_shank_threads(holds, job):
    holds(f"{CHECK} BACB30KD --diameter {job} --of thread --measured {{}}", *TAPER_THREAD[job])


@pytest.mark.parametrize("job", NEVER_ACCEPTED)
def test_a_doubtful_limit_with_no_likely_reading_never_accepts(around, job):
    line = f"{CHECK} BACB30KD --diameter {job} --measured {{}}"
    low, high = NEVER_ACCEPTED[job]
    assert around(line, low) + around(line, high) == ("reject",) + ("refer",) * 4 + ("reject",)


@pytest.mark.parametrize(
    ("size", "smaller", "larger", "high"), [("5/16", 0.424, 0.45, 0.561), ("5/8", 0.78, 0.840, 0.930)]
)
def test_a_doubtful_taper_minimum_refers_between_its_readings(around, holds, size, smaller, larger, high):
    line = f"{CHECK} BACB30KD --diameter {size} --of thread --nut BACN10RD --measured {{}}"
    assert around(line, smaller) + around(line, larger) == ("reject",) + ("refer",) * 3 + ("accept",) * 2
    holds(line, high=high)


def test_it_is_the_low_taper_head_that_needs_an_oversize(ask):
    line = f"{CHECK} BACB30KD --diameter 1/4 --of head --measured"
    assert "oversize" in ask(f"{line} 0.1").next_steps[0]
    assert "oversize" not in ask(f"{line} 0.3").next_steps[0]


def test_a_flat_ended_bolt_stands_out_a_thirty_second(holds):
    holds(f"{CHECK} BACB30NR4K8 --of thread --end flat --measured {{}}", 0.03125)


def test_a_chamfered_bolt_goes_by_its_chamfer(ask, asks_for):
    line = f"{CHECK} BACB30NR4K8 --of thread"
    assert asks_for(f"{line} --measured 0.04") == "end"
    assert asks_for(f"{line} --measured 0.04 --end chamfered") == "chamfer-clear"
    assert ask(f"{line} --measured 0.04 --chamfer-clear no").status == "reject"
    assert ask(f"{line} --chamfer-clear yes").status == "accept"
    assert ask(f"{line} --measured 0").status == "reject"
    assert ask(f"{line} --measured -0.01 --chamfer-clear yes").status == "reject"


@pytest.mark.parametrize("feature", ["end", "head"])
def test_hollow_ended_rivets(holds, feature):
    holds(f"{CHECK} BACR15GA5-6 --of {feature} --measured {{}}", 0, 0.015)


@pytest.mark.parametrize(
    "job",
    [
        "CR3213-4-09 --of stem --measured 0",
        "BACB30UY --diameter 1/4 --of stem --measured 0",
        "NAS1398D3-3 --of stem --measured 0",
        "blind-bolt --diameter 1/4 --of collar-over-stem --measured 0",
        "BACB30MY18K6 --of pin --measured 0.7",
        "BACB30NW8K6 --of head --measured 0",
        "BACB30PT --diameter 1/4 --oversize third --of thread --measured 0.45",
        "MS20426AD5-6 --of head --measured 0",
        "lockbolt --diameter 1/4 --of pin --measured 0.3",
        "BACB30KD --diameter 3/16 --of thread --nut BACN10HY --measured 0.3",
        "BACB30KD --diameter 1/2 --of thread --nut BACN10MT --measured 0.5",
        "BACB30KD --diameter 1/4 --of thread --nut BACN10JC4 --measured 0.38",
        "BACB30KD --diameter 1/4 --of thread --nut BACN10TN --oversize second --measured 0.38",
    ],
)
def test_what_no_table_covers_refers(ask, job):
    assert ask(f"{CHECK} {job}").status == "refer"


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        ("BACB30MY8K6 --of stem --measured 0.4", "no stem"),
        ("BACB30MY8K6 --of pin --measured 10.5", r"10\.5 mm"),
        ("NAS1398D5-3 --of stem --measured 0.3", r"0\.3 mm"),
        ("BACB30NR4K8 --of thread --end flat --measured 0.7", r"0\.7 mm"),
        ("BACB30NR4K8 --of thread --end flat --chamfer-clear yes --measured 0.1", "no chamfer"),
        ("BACB30KD --diameter 1/4 --of thread --nut BACN10HY5 --measured 0.38", "does not fit"),
    ],
)
def test_bad_input(ask, job, cause):
    with pytest.raises(InputError, match=cause):
        ask(f"{CHECK} {job}")


def test_missing_facts_are_asked_for(asks_for):
    assert asks_for(f"{CHECK} NAS1398D5-3 --measured 0") == "of"
    assert asks_for(f"{CHECK} NAS1398D5-3 --of stem") == "measured"
    assert asks_for(f"{CHECK} BACB30KD --diameter 1/4 --of thread --measured 0.38") == "nut"


@pytest.mark.parametrize(("reading", "status"), [("-0.020", "accept"), ("-0.041", "reject")])
def test_a_collar_far_below_the_stem_cannot_leave_both_in_limits(ask, reading, status):
    """The collar is at least -0.020 and the stem at most +0.020 from the head."""
    assert ask(f"check protrusion NAS1398D5-3 --of collar-over-stem --measured {reading}").status == status
