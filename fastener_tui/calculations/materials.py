"""`fastener strength materials`."""

from fastener_tui.calculations.material_tables import (
    USES,
    Material,
    Use,
    find_material,
    materials,
    unknown_material_error,
)
from srm_data.core.questions import Question, option
from srm_data.core.result import Result


class MaterialsQuestion(Question):
    """List the materials for the strength commands, or show the strengths of one and their source."""

    title = "Materials"
    arguments = ("material",)
    examples = ("2024-T3", "--use rivet")

    material: str | None = option("Material, such as 2024-T3, AD or St 37 (default: list all)")
    use: Use | None = option("Only the materials for this use")

    def evaluate(self, result: Result) -> None:
        uses = (self.use,) if self.use else USES
        if self.material is None:
            result.say("Give the name of a material to see its strengths.")
            for use in uses:
                result[use] = ", ".join(material.name for material in materials(use))
            return
        matches = [material for use in uses if (material := find_material(self.material, use))]
        if not matches:
            raise unknown_material_error(self.material, self.use, "material")
        _add_strengths(matches, result)


def _add_strengths(matches: list[Material], result: Result) -> None:
    for material in matches:
        result.say(_describe(material))
        result.cite(material.origin)
        for limit in material.suspects:
            result.warn(limit.doubt)
    result["strengths"] = [
        {"material": material.name, "use": material.use, "strength": name, "value": value}
        for material in matches
        for name, value in material.strengths.items()
    ]


def _describe(material: Material) -> str:
    facts = (f"{material.basis} strengths", material.gage_range, material.note)
    return f"{material.name} ({material.use}): {'; '.join(filter(None, facts))}."
