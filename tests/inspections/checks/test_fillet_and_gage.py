import pytest


@pytest.mark.parametrize(
    ("job", "verdict"),
    [
        ("BACB30NR4K8 --gage 0.063", "accept"),
        ("BACB30NR4K8 --gage 0.025", "refer"),
        ("BACB30MY8K4 --gage 0.16 --structure steel", "accept"),
        ("BACB30MY8K2 --gage 0.16 --structure steel", "refer"),
    ],
)
def test_a_radius_and_a_sheet_that_cannot_both_be_right_are_not_accepted(ask, job, verdict):
    assert ask(f"check fillet {job} --of radius --measured 0.025").status == verdict
