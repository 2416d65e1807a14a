from fastener_tui.calculations.material_tables import USES, Material, Use, find_material, materials, unknown
from srm_data.core.questions import Question, option
from srm_data.core.result import Result


class MaterialsQuestion(Question):
    """List the materials that the strength commands know, or show one's strengths and their origin."""

    title = "Materials"
    arguments = ("material",)
    examples = ("2024-T3", "--use rivet")

    material: str | None = option("Material, such as 2024-T3, AD or St 37; leave off to list them")
    use: Use | None = option("Only the materials for this use")

    def evaluate(self, result: Result) -> None:
        uses = (self.use,) if self.use else USES
        if self.material is None:
            result.say("Name one to see its strengths.")
            for use in uses:
                result[use] = ", ".join(each.name for each in materials(use))
            return
        found = [each for use in uses if (each := find_material(self.material, use))]
        if not found:
            raise unknown(self.material, self.use, "material")
        for each in found:
            result.say(_describe(each))
            result.cite(each.origin)
            for limit in each.suspects:
                result.warn(limit.doubt)
        result["strengths"] = [
            {"material": each.name, "use": each.use, "strength": name, "value": value}
            for each in found
            for name, value in each.strengths.items()
        ]


def _describe(material: Material) -> str:
    facts = (f"{material.basis} strengths", material.gage_range, material.note)
    return f"{material.name} ({material.use}): {'; '.join(filter(None, facts))}."
