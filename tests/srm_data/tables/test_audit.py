import csv

import pytest

from srm_data.errors import InputError
from srm_data.tables.audit import breaches
from srm_data.tables.library import built_in, built_in_names
from srm_data.tables.reader import read_table
from srm_data.tables.writer import lines_of


def made(rules, grid, errata="", keys=1):
    heading = f"format,1\ntable,t\nfigure,Fig. 1\ntitle,T\nkeys,{keys}\nunit,in\n{rules}"
    text = f"{heading}\n[grid]\n{grid}\n[errata]\nrow,column,class,printed,likely,evidence\n{errata}"
    return read_table(csv.reader(text.splitlines()))


def unexplained(table):
    return [str(breach) for breach in breaches(table) if not breach.explained]


@pytest.mark.parametrize("name", built_in_names())
def test_every_breach_in_our_tables_is_at_a_suspect_cell(name):
    assert built_in(name).name == name
    assert unexplained(built_in(name)) == []


@pytest.mark.parametrize("name", built_in_names())
def test_a_written_table_reads_back_the_same(name):
    original = built_in(name)
    again = read_table(lines_of(original), original.source.manual)
    assert again._replace(rows={}) == original._replace(rows={})
    assert [row[:3] for row in again.rows.values()] == [row[:3] for row in original.rows.values()]


@pytest.mark.parametrize(
    ("rules", "grid", "message"),
    [
        ("", "size,a min,a max\n1,3,2", "the minimum, 3 (1, a min), is above the maximum, 2 (1, a max)."),
        (
            "rule,rises down",
            "size,a\n1,5\n2,5\n3,\n4,4",
            "5 (2, a) is followed by 4 (4, a), which breaks the table's rule 'rises down'.",
        ),
        (
            "rule,falls down,b",
            "size,a,b\n1,1,5\n2,2,6",
            "5 (1, b) is followed by 6 (2, b), which breaks the table's rule 'falls down'.",
        ),
        (
            "rule,rises across,c,a",
            "size,a,b,c\n1,1,0,2",
            "2 (1, c) is followed by 1 (1, a), which breaks the table's rule 'rises across'.",
        ),
        (
            "rule,falls across",
            "size,a,b\n1,1,2",
            "1 (1, a) is followed by 2 (1, b), which breaks the table's rule 'falls across'.",
        ),
    ],
)
def test_the_audit_finds_each_kind_of_breach(rules, grid, message):
    assert unexplained(made(rules, grid)) == [message]


def test_rows_rise_only_within_their_group():
    grid = "shear,gage,a\nsingle,1,5\ndouble,1,1\nsingle,2,6\ndouble,2,"
    assert unexplained(made("rule,rises down", f"{grid}2", keys=2)) == []
    assert len(unexplained(made("rule,rises down", f"{grid}0.5", keys=2))) == 1


def test_an_erratum_explains_its_own_breach_and_hides_no_other():
    erratum = "2,a,doubtful,9,,It breaks the pattern."
    table = made("rule,rises down", "size,a\n1,5\n2,9\n3,6", erratum)
    assert [breach.explained for breach in breaches(table)] == [True]
    assert unexplained(made("rule,rises down", "size,a\n1,5\n2,9\n3,4", erratum)) == [
        "5 (1, a) is followed by 4 (3, a), which breaks the table's rule 'rises down'."
    ]


@pytest.mark.parametrize(
    ("rule", "cause"), [("grows", "not a rule"), ("rises down,b", "not a column of numbers")]
)
def test_a_rule_that_cannot_be_applied_is_a_fault(rule, cause):
    with pytest.raises(InputError, match=cause):
        breaches(made(f"rule,{rule}", "size,a\n1,5"))
