from itertools import islice

from fastener_tui.planning.comparison import Comparison, RuleLine
from fastener_tui.planning.joint_question import FOR_ENGINEERING, JointQuestion
from fastener_tui.planning.lengths import standing_in
from fastener_tui.planning.lookalike_parts import mix_ups, numbers_side_by_side
from fastener_tui.planning.offers import MOST_OFFERED, Offer, add_offers, best
from inspections.checks.distances import Distance
from inspections.checks.edge_readings import edge_distance
from srm_data.catalog import FAMILIES, Part, decode
from srm_data.catalog.part import Head
from srm_data.catalog.sizes import Diameter, shank
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.questions import option
from srm_data.core.readings import Size, plausible_hole
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import RuleOutcome, ask_for_missing
from srm_data.errors import InputError
from srm_data.lookups.part_question import PartQuestion

_NOT_JUDGED = ("temperature range", "electrical conductivity", "fatigue", "weight", "room for the tools")
_OF_STRENGTH = ("Strength", "Load")
_FACTS = {"edge": "edge margin"}
_VERDICTS = {"broken": "BROKEN", "unknown": "NOT KNOWN"}


class SubstituteQuestion(JointQuestion, PartQuestion):
    """Can CANDIDATE stand in for PART? The two side by side, rule by rule. With no candidate, the best ones.

    A broken rule is REJECT. With every rule met the answer is still REFER, because a calculation is no
    approval; it is ACCEPT only if the pair is also on the shop's approved-substitutes table.
    """

    title = "Substitute a fastener"
    arguments = ("part", "candidate")
    loggable = True
    examples = (
        "BACR15BB5AD6 BACR15BB5D6 --gage 0.063 --material 2024-T3 --loading shear",
        "BACB30MY8K6 --gage 0.125 --material 2024-T3 --loading shear",
    )

    candidate: str | None = option("The part that you have; leave off to list the best ones")
    edge: Distance | None = option("How far is the hole's center from the nearest edge? A length, or 2.5D")
    hole_size: Size | None = option("The hole's measured diameter, if it is drilled")
    candidate_diameter: Diameter | None = option("What is the candidate's diameter, such as 3/16?")
    candidate_head: Head | None = option("Is the candidate's head protruding or flush?")
    count: int | None = option("How many fasteners the joint has (close-tolerance bolts)", ge=1, le=100_000)

    def evaluate(self, result: Result) -> None:
        original = self.fastener(result)
        candidate = self._candidate(self.candidate) if self.candidate else None
        self.state(result)
        original = original._replace(known_diameter=original.diameter, known_head=original.head)
        if self.hole_size:
            plausible_hole(self.hole_size, original.diameter, "hole_size")
        if self.edge is not None:
            edge_distance(self.edge, original, result)  # It states D, or refuses a slip, once.
        result.cite(self.manual.substitution_source())
        if candidate:
            self._judge(self._compare(original, candidate), result)
        else:
            self._list(original, result)
        if self.loading == "tension" and result.status != "reject":
            result.warn("Our tables give bolts no strength in tension: the strengths shown are in shear.")
        in_tension = ("tension strength",) if self.loading != "shear" else ()
        result["not_judged"] = ", ".join((*in_tension, *_NOT_JUDGED))

    def apply_rules(self, part: Part, result: Result) -> None:
        """The rules are for the candidate, and `Comparison` applies them. The original may break one."""

    def _candidate(self, typed: str) -> Part:
        part = decode(typed, "candidate")
        if self.candidate_diameter and part.known_diameter not in (None, self.candidate_diameter):
            raise InputError(f"{part.number} is {part.diameter:size} in.", "candidate_diameter")
        if self.candidate_head and part.known_head not in (None, self.candidate_head):
            raise InputError(f"{part.number} has a {part.head} head.", "candidate_head")
        return part._replace(
            known_diameter=part.known_diameter or self.candidate_diameter,
            known_head=part.known_head or self.candidate_head,
        )

    def _compare(self, original: Part, candidate: Part) -> Comparison:
        edge = None if self.edge is None else edge_distance(self.edge, original, Result())
        return Comparison(original, candidate, self, edge, self.hole_size)

    def _judge(self, pair: Comparison, result: Result) -> None:
        outcomes = pair.outcomes.values()
        failed = [outcome.reason for outcome in outcomes if outcome.verdict == "broken"]
        try:
            ask_for_missing(() if failed else outcomes)
        except MissingFactError as missing:
            raise MissingFactError(str(missing), _field(missing, pair.original)) from None
        reasons = failed or [outcome.reason for outcome in outcomes if outcome.verdict == "unknown"]
        for slip in mix_ups(pair.original, pair.candidate):
            if failed:
                result.reject(slip)
            elif reasons:
                result.refer(slip)
            else:
                result.warn(slip)
        for reason in reasons:
            if failed:
                result.reject(reason)
            else:
                result.refer(reason)
        result["rules_met"] = pair.rules_met
        result["rules"] = [_row(line) for line in pair.lines()]
        result.draw(numbers_side_by_side(pair.original, pair.candidate))
        result.take_notes(pair.notes)
        if failed:
            result.next_step(
                f"do not fit {pair.candidate.number}. Leave the candidate off to list the best ones."
            )
            return
        if pair.rules_met:
            self._seek_approval(pair, result)
        elif approved := self.manual.approval(pair.original, pair.candidate):
            result.say(
                f"The shop's list has this pair ({approved.reference}), but every rule must be met too."
            )
            result.cite(approved.source)
        if wanted := [outcome.wants for outcome in outcomes if outcome.wants]:
            result.next_step(f"give the {' and the '.join(wanted)}, and ask again.")
        if result.status == "refer":
            result.next_step(FOR_ENGINEERING)
        for outcome in outcomes:
            if outcome.verdict == "met" and outcome.reason:
                result.next_step(f"{'if it is approved, ' * (result.status == 'refer')}{outcome.reason}")
        result.warnings += self.manual.cautions(pair.candidate, self.joint)

    def _seek_approval(self, pair: Comparison, result: Result) -> None:
        approved = self.manual.approval(pair.original, pair.candidate)
        if approved is None:
            result.refer(
                f"Every rule is met, but that is no approval. {self.manual.why_not_approved(pair.original)}"
            )
            return
        result.accept(f"Every rule is met, and the shop's list approves it: {approved.reference}")
        result["reference"] = approved.reference
        result.mark_stated("reference")
        result.cite(approved.source)
        if approved.conditions:
            result.next_step(f"keep to the approval's conditions: {approved.conditions}")

    def _list(self, original: Part, result: Result) -> None:
        """The smallest of each series that meets every rule, or every rule but an unproven strength."""
        for fact in ("loading", "gage"):
            self.need(fact, getattr(self, fact))
        offers: list[Offer] = []
        open_facts: list[RuleOutcome] = []
        for line in self.manual.stock(original.head):
            tried = (self._offer(original, size, open_facts) for size in line.sizes)
            offers += islice(filter(None, tried), 1)
        if not offers:
            ask_for_missing(open_facts)
        self._add_list(original, best(offers), result)
        for family in FAMILIES:
            if barred_there := self.manual.area_rule(decode(family), self.area).reason:
                result.say(barred_there)
        wanted = [outcome.missing.field or "" for outcome in open_facts if outcome.missing]
        if wanted := list(dict.fromkeys([*wanted, *(() if self.stack else ("stack",))])):
            facts = " and the ".join(_FACTS.get(field, field) for field in wanted)
            result.next_step(f"give the {facts}, and more may fit.")

    def _offer(self, original: Part, size: Part, open_facts: list[RuleOutcome]) -> Offer | None:
        """Where only facts that were not given stand in the way, they join `open_facts`."""
        part = standing_in(original, size, self) if size.diameter >= shank(original) else None
        if part is None or part.number == original.number:
            return None
        pair = self._compare(original, part)
        unmet = []
        for rule, outcome in pair.judged():
            if outcome.verdict == "met":
                continue
            if outcome.verdict == "broken" or not (outcome.missing or rule in _OF_STRENGTH):
                return None
            unmet.append(outcome)
        if missing := [outcome for outcome in unmet if outcome.missing]:
            open_facts += missing
            return None
        rating, to_match = self.rating(part, pair.notes), self.rating(original, Result()).load
        if unmet and not (rating.load and to_match and rating.load >= to_match):
            return None
        return Offer(part, rating, not unmet, pair.notes)

    def _add_list(self, original: Part, offers: list[Offer], result: Result) -> None:
        proven = [offer.part for offer in offers if offer.proven]
        approved = {part: found for part in proven if (found := self.manual.approval(original, part))}
        offers = sorted(offers, key=lambda offer: offer.part not in approved)[:MOST_OFFERED]
        add_offers(offers, self, result)
        for part, found in approved.items():
            result.say(f"{part.number} meets every rule, and the shop's list approves it: {found.reference}")
            result.cite(found.source)
        if not offers:
            gap = self.rating(original, result).gap
            result.refer(f"No fastener in our tables is shown to meet every rule. {gap}".strip())
        elif not approved:
            result.refer(
                f"These break no rule, but that is no approval. {self.manual.why_not_approved(original)}"
            )
        if unproven := [offer.part.number for offer in offers if not offer.proven]:
            result.warn(f"No sound table shows these to be as strong as the original: {', '.join(unproven)}.")
        if offers:
            result.next_step("give one as the candidate, to see the two side by side.")
        if not approved:
            result.next_step(FOR_ENGINEERING)


def _field(missing: MissingFactError, original: Part) -> str | None:
    """A look-up asks about its part. Where the original has that fact, it is the candidate's."""
    if missing.field in ("diameter", "head"):
        return f"candidate-{missing.field}"
    named = original.series and (original.code or not original.family.endswith("rivet"))
    return "candidate" if missing.field == "part" and named else missing.field


def _row(line: RuleLine) -> dict[str, str]:
    same = "same" if line.original == line.candidate else "differs, ok"
    return {
        "rule": line.rule,
        "original": line.original,
        "candidate": line.candidate,
        "verdict": _VERDICTS.get(line.outcome.verdict, same),
    }
