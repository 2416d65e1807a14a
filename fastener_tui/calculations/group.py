"""`fastener strength group`."""

from fastener_tui.calculations.pictures import group_plan
from fastener_tui.calculations.report import explain, judge_checks
from fastener_tui.strength import group
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Load
from srm_data.core.result import Result
from srm_data.units import Force, Length, Torque


class GroupQuestion(Question):
    """Find the force on each of a group of equal fasteners under an eccentric load, by the elastic method.

    X is to the right, and Y is up. Give the moment about the centroid, or the point that the force acts
    through, or both.
    """

    title = "Fastener group"
    examples = (
        "--at 0 0 --at 3 0 --at 0 3 --at 3 3 --fx 500 --fy 500 --moment -3000",
        "--at 0 0 --at 0 1 --at 0 2 --fy -300 --through 2 1 --allowable 388",
    )

    at: tuple[tuple[Length, Length], ...] = required("X and Y of each fastener")
    fx: Force | None = option("Force to the right")
    fy: Force | None = option("Force upward")
    moment: Torque | None = option("Moment about the centroid, counterclockwise")
    through: tuple[Length, Length] | None = option("X and Y that the force acts through (default: centroid)")
    allowable: Load | None = option("Allowable load on one fastener")

    def evaluate(self, result: Result) -> None:
        calculation = group(
            self.at,
            fx=self.fx,
            fy=self.fy,
            moment=self.moment,
            through=self.through,
            allowable=self.allowable,
        )
        self.need("fy", self.fx or self.fy or self.moment, "Give a force or a moment.")
        worst = calculation.worst
        number = calculation.shares.index(worst) + 1
        result["max_force"] = worst.force
        result["worst"] = number
        result["centroid_x"], result["centroid_y"] = calculation.centroid
        result["moment"] = calculation.moment
        result.say(f"Fastener {number}, at ({worst.x}, {worst.y}), has the highest load: {worst.force}.")
        judge_checks(result, calculation)
        result["fasteners"] = [
            {"no": place, **vars(share)} for place, share in enumerate(calculation.shares, 1)
        ]
        if (self.fx or self.fy) and not self.through:
            result.assume("the force acts through the centroid")
        result.draw(group_plan(calculation))
        explain(result, calculation)
