from fractions import Fraction

from fastener_tui.calculations.fields import Pressure, Strength
from fastener_tui.calculations.material_tables import stated
from fastener_tui.calculations.report import explain, judge_checks
from fastener_tui.calculations.suspect_values import on_both_readings, reading, rely_on
from fastener_tui.strength import BoilerResult, SeamType, boiler
from fastener_tui.strength._numbers import mm
from srm_data.core.limits import Limit
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.tables import table
from srm_data.units._display import digits

_TABLE = "din-boiler-seam"
_STRICTER_WHEN_HIGH = ("least Dp", "safety", "inner holes", "rivet offset")


class BoilerQuestion(Question):
    """Design or check the riveted shell of a boiler or a pressure tank, by the old DIN rules.

    It picks the lengthwise seam with the best efficiency for the bore and pressure, then the plate, the
    rivets and the girth seam.
    """

    title = "Riveted boiler shell"
    examples = ("--units mm --bore 2m --pressure '11 at' --material II --rivet 'St 34.13'",)

    bore: Size = required("Inside diameter")
    pressure: Pressure = required("Gage pressure, such as 11 bar")
    material: str | None = option("Plate grade: I, II, III or IV")
    rivet: str | None = option("Rivet steel, such as St 34.13")
    tensile: Strength | None = option("Tensile strength of the plate")
    shear: Strength | None = option("Allowable shear stress of the rivets")
    seam: int | None = option("Type of lengthwise seam, 1 to 8 (default: the most efficient that suits)")
    thickness: Size | None = option("Plate thickness to check; leave off to size it")

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        plate, rivet = stated(result, self.material, "boiler"), stated(result, self.rivet, "rivet", "rivet")
        if rivet and (rivet.aluminum or rivet.load_case or rivet.basis != "allowable"):
            raise InputError(f"{rivet.name} has no allowable stress for a boiler. St 34.13 has.", "rivet")
        tensile = self.need("tensile", self.tensile or (plate.strength("tensile") if plate else None))
        shear = self.need("shear", self.shear or (rivet.strength("shear") if rivet else None))
        seams = table(_TABLE)
        result.cite(seams.source)
        duty = self.bore.to("cm") * self.pressure.to("kp/cm2")
        names = [row.labels[0] for row in seams.rows.values()]
        lengthwise = _seam_type(self._lengthwise(names, duty))
        found = boiler(
            self.bore,
            self.pressure,
            tensile=tensile,
            shear=shear,
            lengthwise=lengthwise,
            girth=[_seam_type(name) for name in names if duty <= 2 * _number(name, "most Dp")],
            holes=[mm(Fraction(hole)) for hole in seams.facts["holes"]],
            thickness=self.thickness,
        )
        _give(found, result)
        judge_checks(result, found)
        for used in (found.lengthwise, found.girth):
            for column in seams.columns.values():
                if seams.cell(used.type.name, column).fault:
                    rely_on(_limit(used.type.name, column), result)
        explain(result, found)

    def _lengthwise(self, names: list[str], duty: Fraction) -> str:
        suited = [name for name in names if _number(name, "least Dp") <= duty <= _number(name, "most Dp")]
        product = f"a bore times pressure of {digits(duty)} kp/cm"
        if self.seam is not None and str(self.seam) not in names:
            raise InputError(f"The seam types are {names[0]} to {names[-1]}.", "seam")
        if not suited:
            raise ReferError(f"No tabulated seam serves {product}.")
        if self.seam is None:
            return max(suited, key=lambda name: _number(name, "efficiency"))
        if duty > _number(str(self.seam), "most Dp"):
            raise ReferError(
                f"Seam type {self.seam} does not serve {product}. These do: {', '.join(suited)}."
            )
        return str(self.seam)


def _limit(seam: str, column: str) -> Limit:
    return table(_TABLE).cell(seam, column).limit(Side.MIN if column in _STRICTER_WHEN_HIGH else Side.MAX)


def _number(seam: str, column: str) -> Fraction:
    return Fraction(reading(_limit(seam, column)))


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


def _give(found: BoilerResult, result: Result) -> None:
    seams = table(_TABLE)
    result.say(f"A {found.thickness} plate, with {found.hole - mm(1)} rivets in {found.hole} holes.")
    result["thickness"], result["hole"], result["strap"] = found.thickness, found.hole, found.strap
    result["edge"] = found.hole * 1.5
    for prefix, seam in (("", found.lengthwise), ("girth_", found.girth)):
        result[f"{prefix}seam"] = f"type {seam.type.name}: {seams.cell(seam.type.name, 'pattern').value}"
        result[f"{prefix}pitch"] = seam.pitch
        for column in ("row spacing", "inner row spacing"):
            share = seams.cell(seam.type.name, column).value
            result[prefix + column.replace(" ", "_")] = seam.pitch * share if share else None
        result[f"{prefix}efficiency"] = seam.efficiency
    result["girth_pitches"] = found.girth_pitches
