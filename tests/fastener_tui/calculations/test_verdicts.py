"""Verdicts at the edges, for every strength command but the joint."""

from math import cos, hypot, pi, radians, sin, sqrt

import pytest
from pytest import approx

BOLT = "bolt M10 --units mm --preload 20kN --stiffness-ratio 0.25"
BUTT = "weld --units mm --kind butt --thickness 10 --length 100 --material 'St 37'"
THIN_FILLET = "weld --units mm --kind fillet --throat 2.9 --length 90 --shear 1kN"
VESSEL = "vessel --units mm --bore 990 --pressure 2 --factor 1.5 --efficiency 1"
BOILER = "boiler --units mm --material II --rivet 'St 34.13' --bore 2m"


@pytest.mark.parametrize(
    ("line", "status", "says"),
    [
        ("stress --units mm --sx 350 --yield 350", "accept", "margin of safety is 0."),
        ("stress --sx 60 --txy 40 --yield 100", "accept", "margin of safety is 0."),
        ("stress --sx -350.0001 --yield 350", "reject", "0.999"),
        ("stress --txy 55 --yield 100", "reject", "Von Mises would pass"),
        ("stress --sx 60 --yield 100 --factor 2", "reject", "must be at least 2"),
        ("stress --sx 0 --yield 100", "ok", "no stress"),
        ("stress --sx 50", "ok", "Give a strength"),
        ("stress --sx -500 --sy -500 --sz -500 --yield 100", "accept", "causes no yield"),
        ("stress --sx 500 --sy 500 --sz 500 --yield 100", "accept", "can crack"),
        ("stress --sx 50 --sy 50 --sz 50 --tensile 40 --compressive 90", "reject", "factor is 0.8"),
        ("stress --sx -30 --sy -45 --tensile 10 --compressive 90", "accept", "factor is 2 "),
        ("stress --sx 10 --sy -100 --tensile 90 --compressive 50", "reject", "Coulomb-Mohr"),
        ("bar --diameter 1 --axial -1000 --yield 40", "accept", "buckling"),
        (
            "bar --diameter 1 --axial -40000 --moment -3000 --tensile 30 --compressive 80",
            "reject",
            "compression side",
        ),
        ("bar --diameter 1 --transverse 9000 --moment 10 --yield 30", "reject", "neutral axis"),
        ("bar --diameter 1 --torque 0 --yield 40", "ok", "no load"),
        ("bar --diameter 1 --torque 5", "ok", "only the stresses"),
        ("group --at 0 0 --fx 30 --fy -40 --allowable 50", "accept", "margin of safety is 0."),
        ("group --at 0 0 --at 1 0 --moment 51 --allowable 50", "reject", "51 lbf"),
        ("group --at 0 0 --at 1 0 --fx 0 --allowable 50", "ok", "0 lbf"),
        (f"{BOLT} --load 25kN", "ok", "stays closed"),
        (f"{BOLT} --load 25001", "reject", "opens at 25000 N"),
        (f"{BOLT} --load 10kN --grade 4.6", "reject", "Axial stress"),
        (f"{BOLT} --load 10kN --grade 8.8", "accept", "no friction given"),
        (
            "bolt M10 --preload 20kN --thread-friction 0.5 --head-friction 0.1 --grade 8.8",
            "reject",
            "Tightening",
        ),
        ("bolt M10 --preload 20kN --thread-friction 0 --head-friction 0", "ok", "comes loose"),
        (f"{BUTT} --axial 135kN", "accept", "not proven"),
        (f"{BUTT} --axial 136kN", "reject", "135 MPa"),
        (f"{BUTT} --axial -160kN", "accept", "160 MPa"),
        (f"{BUTT} --axial -1kN --moment 2300", "reject", "135 MPa"),
        (f"{THIN_FILLET} --material 'St 37'", "reject", "at least 3 mm"),
        (f"{THIN_FILLET} --allowable 99", "accept", "at least 3 mm"),
        ("bolt M16 --load 1kN --grade 9.8", "accept", "no preload"),
        ("bolt M18 --load 1kN --grade 9.8", "refer", "up to"),
        ("bolt M12 --units mm --load 43.2kN --grade 8.8", "reject", "limit is 512 MPa"),
        ("stress --units mm --sx 400 --sy 400 --sz 390 --material 'St 37'", "refer", "tensile strength"),
        (f"{VESSEL} --material 'St 52' --temperature 301", "refer", "300 °C"),
        ("seam --units mm --kind structural --thickness 3", "ok", "gap may open"),
        (
            "seam --units mm --kind structural --thickness 8 --load 1kN --shear 85 "
            "--material 'St 37 alternating'",
            "accept",
            "at most 5 in a line",
        ),
        (f"{BUTT} --axial 160kN --proven", "accept", "160 MPa"),
        (f"{BUTT} --shear 136kN --proven", "reject", "135 MPa"),
        (BUTT, "ok", "135000 N"),
        (
            "weld --units mm --kind fillet --throat 5 --thickness 7 --length 90 --shear 1 --allowable 99",
            "reject",
            "4.90 mm",
        ),
        (f"{VESSEL} --strength 150 --wall 11", "accept", "margin of safety is 0."),
        (f"{VESSEL} --strength 150 --wall 10.99", "reject", "11.00 mm or more"),
        (f"{VESSEL} --strength 15", "refer", "thick wall"),
        (f"{VESSEL} --strength 1.5", "refer", "thick wall"),
        (f"{VESSEL} --material HI --temperature 401", "refer", "400 °C"),
        (
            f"{VESSEL} --strength 999 --wall 2.5 --aluminum",
            "reject",
            "3.00 mm",
        ),
        (f"{BOILER} --pressure 11at --thickness 13", "reject", "Lengthwise plate"),
        (f"{BOILER} --pressure 11at --seam 1", "refer", "Suitable types: 3, 5, 6, 7"),
        (f"{BOILER} --pressure 9at --seam 6", "accept", "doubtful"),
        (f"{BOILER} --pressure 24at", "refer", "No seam type in the table"),
        (f"{BOILER} --pressure 1at", "accept", "7.00 mm plate"),
        ("seam --units mm --kind tank --thickness 16", "refer", "no tank seam"),
        ("seam --units mm --kind structural --thickness 40", "refer", "large enough"),
        (
            "seam --units mm --kind structural --thickness 8 --load 1kN --shear 140 --bearing 280",
            "accept",
            "2 rivets",
        ),
        ("din-rivet --units mm --diameter 16 --grip 23", "ok", "Length 48.00 mm"),
        ("din-rivet --units mm --diameter 30 --grip 60", "ok", "by machine 100.00 mm"),
        ("din-rivet --units mm --diameter 16 --grip 23 --standard 123", "ok", "DIN 124 only"),
    ],
)
def test_verdict(cli, line, status, says):
    assert cli(f"strength {line} --json").json["status"] == status
    assert says in " ".join(cli(f"strength {line}").out.split())


def test_a_thin_tube_has_twice_its_mean_shear_at_the_neutral_axis(ask):
    answer = ask("strength bar --diameter 1.001 --bore 0.999 --transverse 10")
    assert float(answer.values["s1"].to("psi")) == approx(2 * 10 / (pi * 0.001), rel=1e-5)


@pytest.mark.parametrize(
    ("thread", "inches", "per_inch"),
    [
        ("1/4-28", 0.25, 28),
        ("'0.2500-28 UNJF-3A'", 0.25, 28),
        ("10-32", 0.19, 32),
        ("'#6-32 unc'", 0.138, 32),
        ("1-8", 1, 8),
        ("1-64", 0.073, 64),
        ("1-1/4-12", 1.25, 12),
        ("2-4.5", 2, 4.5),
        ("m10x1.27-6g", 10 / 25.4, 20),
    ],
)
def test_thread_designations(ask, thread, inches, per_inch):
    values = ask(f"strength bolt {thread}").values
    assert [float(values["diameter"].value), float(1 / values["pitch"].value)] == approx([inches, per_inch])


def test_the_group_is_drawn_with_its_worst_fastener(ask):
    picture = ask(
        "strength group --at 0 0 --at 3 0 --at 0 3 --at 3 3 --fx 500 --fy 500 --moment -3000"
    ).picture
    assert picture[0].split() == ["●3↗", "530.3", "○4→", "395.3"]
    assert picture[-2].split() == ["○1↑", "395.3", "○2↙", "176.8"]


def test_mohrs_circle_marks_the_principal_stresses_in_proportion(ask):
    axis = next(line for line in ask("strength stress --sx 90 --sy -30").picture if ">" in line)
    assert axis.index("1") - axis.index("2") == 3 * (axis.index("2") - axis.index("3"))


@pytest.mark.parametrize("axial", [0, 30_000, -90_000])
@pytest.mark.parametrize(("shear", "moment", "torque"), [(20_000, 50, 0), (9000, 150, 120), (550, 55, 25)])
def test_no_point_round_a_bar_is_worse_than_the_one_reported(ask, axial, shear, moment, torque):
    values = ask(
        f"strength bar --units mm --diameter 20 --axial {axial} --transverse {shear} --moment {moment} "
        f"--torque {torque} --yield 300 --tensile 200 --compressive 700"
    ).values
    area, modulus, usages = pi * 100, pi * 250, []
    for angle in (radians(tenth / 10) for tenth in range(1801)):
        s = axial / area + moment * 1000 / modulus * cos(angle)
        t = torque * 500 / modulus + 4 * shear / (3 * area) * sin(angle)
        pull, push = hypot(s / 2, t) + s / 2, hypot(s / 2, t) - s / 2
        normal = max(pull / 200, push / 700)
        modified = max(normal, pull / 200 + (push - pull) / 700)
        usages.append(
            ((pull + push) / 300, sqrt(s * s + 3 * t * t) / 300, pull / 200 + push / 700, modified, normal)
        )
    names = ("tresca", "von_mises", "coulomb_mohr", "modified_mohr", "max_normal")
    assert [values[name] for name in names] == approx(
        [1 / max(each) for each in zip(*usages, strict=True)], rel=1e-4
    )
