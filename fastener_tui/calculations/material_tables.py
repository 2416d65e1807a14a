"""Materials by name, from the `material-*` tables, in the form that the `strength` package takes."""

import difflib
import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Literal, NamedTuple, get_args

from fastener_tui.calculations.suspect_values import limit_value, note_suspect
from fastener_tui.strength import Sheet
from srm_data.core.citations import Citation
from srm_data.core.limits import Limit
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError, suggestion
from srm_data.tables import Row, Table, table, table_names
from srm_data.tables.model import key
from srm_data.units import Length, Stress

Use = Literal["sheet", "rivet", "solid", "bolt", "weld", "vessel", "boiler"]
USES: tuple[Use, ...] = get_args(Use)

_EDGE_RATIOS = {"bearing 2.0": Fraction(2), "bearing 1.5": Fraction(3, 2)}
_LOAD_CASES = ("H", "HZ", "static", "pulsating", "alternating")


class Material(NamedTuple):
    name: str
    aliases: tuple[str, ...]
    use: str
    basis: str
    """`ultimate`, `minimum`, or `allowable` if the values already include a safety factor."""
    origin: Citation
    strengths: Mapping[str, Stress]
    """By the table's column: `tension`, `shear`, `bearing 1.5`, `yield`. It has only usable values."""
    gages: tuple[Length | None, Length | None]
    note: str
    suspects: tuple[Limit, ...]
    aluminum: bool

    @property
    def load_case(self) -> str | None:
        """The kind of load that its allowable stresses are for, where its table has several."""
        return next((case for case in _LOAD_CASES if self.name.endswith(f" {case}")), None)

    def strength(self, column: str) -> Stress:
        """`ReferError` if the table has none that can be used."""
        if column not in self.strengths:
            raise ReferError(f"We have no usable {column} strength of {self.name}.")
        return self.strengths[column]

    def covers(self, thickness: Length) -> bool:
        low, high = self.gages
        return (low is None or low <= thickness) and (high is None or thickness <= high)

    def must_cover(self, thickness: Length) -> None:
        if not self.covers(thickness):
            raise ReferError(f"The strengths of {self.name} apply {self.gage_range}, not at {thickness}.")

    def bearing(self, edge_ratio: Fraction | None = None) -> Stress | None:
        """The bearing strength at e/D, never interpolated; the lowest if the edge margin is unknown.

        `None` below e/D 1.5, where no value is given.
        """
        if edge_ratio is None:
            edge_ratio = min(_EDGE_RATIOS.values())
        for column, least in {"bearing": Fraction(0), **_EDGE_RATIOS}.items():
            if edge_ratio >= least and column in self.strengths:
                return self.strengths[column]
        return None

    def sheet(
        self, thickness: Length, diameter: Length, *, edge: Length | None = None, width: Length | None = None
    ) -> Sheet:
        """A sheet of this material around a fastener of `diameter`. `ReferError` outside its gage range."""
        self.must_cover(thickness)
        return Sheet(
            thickness=thickness,
            width=width,
            edge=edge,
            tension=self.strengths.get("tension"),
            shear=self.strengths.get("shear"),
            bearing=self.bearing(edge / diameter if edge else None),
        )

    @property
    def gage_range(self) -> str:
        low, high = self.gages
        return " ".join(f"{word} {gage}" for word, gage in (("from", low), ("up to", high)) if gage)

    def add_notes(self, result: Result) -> None:
        """Add the source, the assumption and any warnings to an answer that uses this material."""
        result.cite(self.origin)
        result.assume(f"{self.name} at its {self.basis} strengths" + (f" ({self.note})" if self.note else ""))
        for limit in self.suspects:
            note_suspect(limit, result)


def materials(use: Use | None = None) -> Iterator[Material]:
    for name in table_names("material-"):
        source = table(name)
        if use is None or source.facts["use"] == (use,):
            yield from (_material(source, row) for row in source.rows.values())


def find_material(name: str, use: Use) -> Material | None:
    """The material called `name`, in any letter case, spacing and word order."""
    wanted = _normalized(name)
    for material in materials(use):
        if wanted in map(_normalized, (material.name, *material.aliases)):
            return material
    return None


def unknown_material_error(name: str, use: Use | None, field: str) -> InputError:
    """The error for a name that is not listed, with the most similar names that are."""
    if other_uses := [other for other in USES if find_material(name, other)]:
        return InputError(
            f"We have {name} only as a {' or '.join(other_uses)} material. Give its strength.", field
        )
    names = {_normalized(material.name): material.name for material in materials(use)}
    similar = [names[match] for match in difflib.get_close_matches(_normalized(name), names, 4, 0.5)]
    hint = suggestion(similar, f"Examples: {', '.join(list(names.values())[:4])}.")
    kind = f"{use} material" if use else "material"
    return InputError(f"'{name}' is not a known {kind}.{hint}", field)


def use_material(result: Result, name: str | None, use: Use, field: str = "material") -> Material | None:
    """The material that the user named, if any. Its source and its warnings are added to the answer."""
    if name is None:
        return None
    material = find_material(name, use)
    if material is None:
        raise unknown_material_error(name, use, field)
    material.add_notes(result)
    return material


def joint_materials(
    result: Result, rivet: str | None, metal: str | None, other: str | None = None
) -> tuple[Material | None, Material | None, Material | None]:
    """The rivet's material, then each sheet's. Ultimate strengths and allowable stresses do not mix."""
    named = (
        use_material(result, rivet, "rivet", "rivet"),
        use_material(result, metal, "sheet"),
        use_material(result, other, "sheet", "other_material"),
    )
    field = "rivet" if rivet else "other_material"
    bases = {material.basis: material.name for material in named if material}
    if len(bases) > 1:
        (first_basis, first), (second_basis, second), *_ = bases.items()
        raise InputError(
            f"{first} has {_describe_basis(first_basis)}, but {second} has {_describe_basis(second_basis)}. "
            "You cannot compare one load with both.",
            field,
        )
    cases = {material.load_case: material.name for material in named if material and material.load_case}
    if len(cases) > 1:
        names = " and ".join(cases.values())
        raise InputError(f"{names} are for different load cases. Use the same load case for all.", field)
    return named


def _describe_basis(basis: str) -> str:
    return (
        "allowable stresses, which include a safety factor" if basis == "allowable" else f"{basis} strengths"
    )


def shear_in(rivet: Material, *plates: Material | None) -> Stress:
    """A rivet's shear strength. The rules for structural steel limit it to what the weakest plate allows."""
    limits = (plate.strengths.get("rivet shear") for plate in plates if plate)
    return min([rivet.strength("shear"), *filter(None, limits)])


def bearing_with(rivet: Material | None, sheet_bearing: Stress | None) -> Stress | None:
    """The sheet's bearing strength, or the rivet's if that is lower."""
    rivet_bearing = rivet.bearing() if rivet else None
    if sheet_bearing and rivet_bearing:
        return min(sheet_bearing, rivet_bearing)
    return sheet_bearing


def rivet_shear(alloy: str) -> Stress | None:
    """The shear strength of a driven rivet by its alloy code, such as AD; `None` if it is not listed."""
    rivet = find_material(alloy, "rivet")
    return rivet.strengths.get("shear") if rivet else None


def _normalized(name: str) -> str:
    """A name without the differences that do not matter.

    >>> _normalized("Clad 2024-T3") == _normalized("2024 t3 clad")
    True
    """
    squeezed = re.sub(r"[^a-z0-9.]", "", name.lower().replace(",", ".").replace("alclad", "clad"))
    return re.sub(r"^(clad|bare)(.*)", r"\2\1", squeezed)


def _material(source: Table, row: Row) -> Material:
    cells = {source.columns[column]: cell for column, cell in row.cells.items()}
    given = {name: cell.value for name, cell in cells.items() if not cell.blank}
    limits = {
        name: cell.limit(Side.MAX)
        for name, cell in cells.items()
        if source.units[key(name)] == "ksi" and (cell.fault or not cell.blank)
    }
    return Material(
        name=" ".join(row.labels),
        aliases=tuple(given["also"].split("; ")) if "also" in given else (),
        use=source.facts["use"][0],
        basis=source.facts["basis"][0],
        origin=source.source,
        strengths={name: limit_value(limit) for name, limit in limits.items() if limit.usable},
        gages=(given.get("thinnest"), given.get("thickest")),
        note=given.get("remark", ""),
        suspects=tuple(limit for limit in limits.values() if limit.doubt),
        aluminum=source.facts.get("metal") == ("aluminum",),
    )
