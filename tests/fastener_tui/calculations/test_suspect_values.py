"""A suspect table cell: ACCEPT or REJECT where both readings agree, else REFER."""

import pytest

JOINT = "strength joint --units mm --count 1 --diameter 10 --thickness 10 --material 'St 60 static'"
BOILER = "strength boiler --units mm --bore 2m --pressure 11at --material II --rivet 'St 34.13' --seam 6"
BOLT = "strength bolt M12 --units mm --grade 8.8 --load"
WELD = "strength weld --units mm --kind fillet --throat 5 --length 200 --material 'St 37' --shear"


@pytest.mark.parametrize(
    ("line", "status"),
    [
        (f"{JOINT} --shear 600 --load 41000", "accept"),
        (f"{JOINT} --shear 600 --load 41001", "refer"),
        (f"{JOINT} --shear 600 --load 44000", "refer"),
        (f"{JOINT} --shear 600 --load 44001", "reject"),
        (f"{JOINT} --shear 500 --load 42000", "reject"),
        (f"{JOINT} --load 42000", "refer"),
        (f"{BOILER} --thickness 15", "refer"),
        (f"{BOILER} --thickness 13", "reject"),
        (BOILER, "accept"),
    ],
)
def test_a_load_between_the_two_readings_refers(ask, line, status):
    answer = ask(line)
    assert answer.status == status
    assert any("doubtful" in warning for warning in answer.warnings)


def test_the_figures_of_a_refer_are_the_stricter_readings(ask):
    assert ask(f"{JOINT} --shear 600 --load 42000").values["capacity"].to("N") == 41000


@pytest.fixture
def doubt(cli, tmp_path):
    """Load a pack that puts one erratum on one of our tables."""

    def load(table, grid, erratum):
        file = tmp_path / "doubt.csv"
        file.write_text(
            f"table,{table}\n[grid]\n{grid}\n[errata]\nrow,column,class,printed,likely,evidence\n{erratum},Smudged.\n"
        )
        done = cli("packs load --name doubt --revision 1 --date 2025-01-01", file)
        assert done.code == 0, done.out

    return load


@pytest.mark.parametrize(
    ("fault", "statuses"),
    [
        ("doubtful,640 MPa,600 MPa", ["accept", "refer", "reject"]),
        ("doubtful,640 MPa,", ["refer", "refer", "reject"]),
        ("impossible,640 MPa,600 MPa", ["refer", "refer", "refer"]),
    ],
)
def test_each_class_of_fault_in_a_bolts_yield(ask, doubt, fault, statuses):
    """M12 carries 40.4 kN at 0.8 of 600 MPa, and 43.1 kN at 0.8 of 640."""
    doubt("material-bolt-class", "material,yield\n8.8,640 MPa", f"8.8,yield,{fault}")
    assert [ask(f"{BOLT} {load}kN").status for load in (40, 42, 44)] == statuses


def test_a_doubtful_weld_allowable(ask, doubt):
    doubt("material-weld", "material,any weld\nSt 37 H,135 MPa", "St 37 H,any weld,doubtful,135 MPa,150 MPa")
    assert [ask(f"{WELD} {load}kN").status for load in (135, 136, 151)] == ["accept", "refer", "reject"]
