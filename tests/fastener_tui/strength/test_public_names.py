"""Each public name of `strength` and `units` has a docstring, and uses only types that a user can import.

Ruff cannot check these docstrings: it takes all that is in a module with a leading underscore for private.
"""

import inspect
import sys
from typing import Literal, get_args, get_origin, get_type_hints

import pytest

from fastener_tui import strength
from srm_data import units

EXPORTED = {name: getattr(package, name) for package in (strength, units) for name in package.__all__}
CLASSES = {name: kind for name, kind in EXPORTED.items() if inspect.isclass(kind)}
FUNCTIONS = {name: function for name, function in EXPORTED.items() if name not in CLASSES}


def in_standard_library(kind):
    return kind.__module__.partition(".")[0] in sys.stdlib_module_names


def public_members(wanted):
    """The functions behind our classes' public members of the `wanted` kinds, inherited ones too."""
    members = {}
    for kind in CLASSES.values():
        for owner in (base for base in kind.__mro__ if not in_standard_library(base)):
            for name, member in vars(owner).items():
                if not name.startswith("_") and isinstance(member, wanted):
                    function = member.fget if isinstance(member, property) else inspect.unwrap(member)
                    members[f"{owner.__name__}.{name}"] = function
    return members


METHODS = public_members((type(public_members), classmethod, staticmethod))
PROPERTIES = public_members(property)
EVERYTHING = EXPORTED | METHODS | PROPERTIES


def classes_in(annotation):
    origin = get_origin(annotation)
    if inspect.isclass(origin or annotation):
        yield origin or annotation
    if origin is not Literal:
        for argument in get_args(annotation):
            yield from classes_in(argument)


def test_the_search_finds_methods_and_inherited_properties():
    assert {"Quantity.of", "Quantity.to", "Step.show", "CheckedCalculation.margin"} <= EVERYTHING.keys()


@pytest.mark.parametrize("name", EVERYTHING)
def test_every_type_in_a_public_annotation_is_public(name):
    used = {kind for hint in get_type_hints(EVERYTHING[name]).values() for kind in classes_in(hint)}
    assert [kind for kind in used if kind not in CLASSES.values() and not in_standard_library(kind)] == []


@pytest.mark.parametrize("name", EVERYTHING)
def test_every_public_name_has_a_docstring(name):
    docstring = EVERYTHING[name].__doc__
    assert docstring
    assert not docstring.startswith(f"{name}("), "A dataclass with no docstring gets its signature as one."


@pytest.mark.parametrize("name", FUNCTIONS | METHODS)
def test_every_function_explains_each_parameter_and_has_an_example(name):
    function = EVERYTHING[name]
    lines = inspect.getdoc(function).splitlines()
    explained = {parameter for line in lines for parameter in line.split(", ")}
    assert inspect.signature(function).parameters.keys() - {"self", "cls"} <= explained
    assert any(line.startswith(">>> ") for line in lines)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_calculation_names_its_source(name):
    assert "References\n" in FUNCTIONS[name].__doc__
