"""`fastener strength boiler`."""

from fractions import Fraction

from fastener_tui.calculations.fields import Pressure, Strength
from fastener_tui.calculations.material_tables import use_material
from fastener_tui.calculations.report import explain, judge_checks
from fastener_tui.calculations.suspect_values import limit_value, note_suspect, on_both_readings
from fastener_tui.strength import BoilerResult, SeamType, boiler
from fastener_tui.strength._numbers import mm
from srm_data.core.limits import Limit
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.tables import table
from srm_data.units import Stress
from srm_data.units._display import digits

_TABLE = "din-boiler-seam"
_STRICTER_WHEN_HIGH = ("least Dp", "safety", "inner holes", "rivet offset")


class BoilerQuestion(Question):
    """Design or check the riveted shell of a boiler or a pressure tank, by the old DIN rules.

    It chooses the most efficient lengthwise seam for the bore and the pressure. Then it chooses the plate,
    the rivets and the girth seam.
    """

    title = "Riveted boiler shell"
    examples = ("--units mm --bore 2m --pressure '11 at' --material II --rivet 'St 34.13'",)

    bore: Size = required("Inside diameter")
    pressure: Pressure = required("Gage pressure, such as 11 bar")
    material: str | None = option("Plate grade: I, II, III or IV")
    rivet: str | None = option("Rivet steel, such as St 34.13")
    tensile: Strength | None = option("Tensile strength of the plate")
    shear: Strength | None = option("Allowable shear stress of the rivets")
    seam: int | None = option("Type of lengthwise seam, 1 to 8 (default: the most efficient suitable type)")
    thickness: Size | None = option("Plate thickness to check (default: calculated)")

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        tensile, shear = self._strengths(result)
        seams = table(_TABLE)
        result.cite(seams.source)
        bore_pressure = self.bore.to("cm") * self.pressure.to("kp/cm2")
        names = [row.labels[0] for row in seams.rows.values()]
        lengthwise = _seam_type(self._lengthwise(names, bore_pressure))
        shell = boiler(
            self.bore,
            self.pressure,
            tensile=tensile,
            shear=shear,
            lengthwise=lengthwise,
            girth=[_seam_type(name) for name in names if bore_pressure <= 2 * _number(name, "most Dp")],
            holes=[mm(Fraction(hole)) for hole in seams.facts["holes"]],
            thickness=self.thickness,
        )
        _add_design(shell, result)
        judge_checks(result, shell)
        _note_suspect_cells(shell.lengthwise.type.name, result)
        _note_suspect_cells(shell.girth.type.name, result)
        explain(result, shell)

    def _strengths(self, result: Result) -> tuple[Stress, Stress]:
        """The tensile strength of the plate, and the allowable shear stress of the rivets."""
        plate = use_material(result, self.material, "boiler")
        rivet = use_material(result, self.rivet, "rivet", "rivet")
        if rivet and (rivet.aluminum or rivet.load_case or rivet.basis != "allowable"):
            raise InputError(f"{rivet.name} has no allowable stress for a boiler. Use St 34.13.", "rivet")
        tensile = self.need("tensile", self.tensile or (plate.strength("tensile") if plate else None))
        shear = self.need("shear", self.shear or (rivet.strength("shear") if rivet else None))
        return tensile, shear

    def _lengthwise(self, names: list[str], bore_pressure: Fraction) -> str:
        suitable = [
            name for name in names if _number(name, "least Dp") <= bore_pressure <= _number(name, "most Dp")
        ]
        product = f"a bore × pressure of {digits(bore_pressure)} kp/cm"
        if self.seam is not None and str(self.seam) not in names:
            raise InputError(f"The seam types are {names[0]} to {names[-1]}.", "seam")
        if not suitable:
            raise ReferError(f"No seam type in the table is suitable for {product}.")
        if self.seam is None:
            return max(suitable, key=lambda name: _number(name, "efficiency"))
        if bore_pressure > _number(str(self.seam), "most Dp"):
            raise ReferError(
                f"Seam type {self.seam} is not suitable for {product}. Suitable types: {', '.join(suitable)}."
            )
        return str(self.seam)


def _note_suspect_cells(seam: str, result: Result) -> None:
    seams = table(_TABLE)
    for column in seams.columns.values():
        if seams.cell(seam, column).fault:
            note_suspect(_limit(seam, column), result)


def _limit(seam: str, column: str) -> Limit:
    return table(_TABLE).cell(seam, column).limit(Side.MIN if column in _STRICTER_WHEN_HIGH else Side.MAX)


def _number(seam: str, column: str) -> Fraction:
    return Fraction(limit_value(_limit(seam, column)))


def _seam_type(name: str) -> SeamType:
    return SeamType(
        name=name,
        safety=_number(name, "safety"),
        planes=int(_number(name, "planes")),
        rivet_offset=mm(_number(name, "rivet offset")),
        pitch_factor=_number(name, "pitch factor"),
        pitch_offset=mm(_number(name, "pitch offset")),
        strap=_number(name, "strap"),
        inner_holes=int(_number(name, "inner holes")),
    )


def _add_design(shell: BoilerResult, result: Result) -> None:
    seams = table(_TABLE)
    result.say(f"Use a {shell.thickness} plate, with {shell.hole - mm(1)} rivets in {shell.hole} holes.")
    result["thickness"] = shell.thickness
    result["hole"] = shell.hole
    result["strap"] = shell.strap
    result["edge"] = shell.hole * 1.5
    for prefix, seam in (("", shell.lengthwise), ("girth_", shell.girth)):
        result[f"{prefix}seam"] = f"type {seam.type.name}: {seams.cell(seam.type.name, 'pattern').value}"
        result[f"{prefix}pitch"] = seam.pitch
        for column in ("row spacing", "inner row spacing"):
            share = seams.cell(seam.type.name, column).value
            result[prefix + column.replace(" ", "_")] = seam.pitch * share if share else None
        result[f"{prefix}efficiency"] = seam.efficiency
    result["girth_pitches"] = shell.girth_pitches
