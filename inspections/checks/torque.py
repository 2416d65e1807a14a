from inspections.checks.check import Check
from inspections.checks.torque_units import unit_mix_up
from srm_data.core.limits import Band
from srm_data.core.questions import option
from srm_data.core.readings import Tightness
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.lookups.torque import TorqueLookup
from srm_data.units import Torque

_IMPLAUSIBLE = 50
"""Our own threshold. No wrench that suits the bolt can apply a torque this many times off."""


class TorqueCheck(Check, TorqueLookup):
    """Judge the torque on a nut or bolt head. With an adapter on the wrench, give the torque at the nut."""

    title = "Torque"
    examples = ("BACB30NR4K8 --nut BACN10JC4 --measured 65", "BACB30NR4K8 --nut BACN10JC4 --measured 7Nm")
    observations = ("measured",)

    measured: tuple[Tightness, ...] = option("The torque applied at the nut", ())

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        self.refuse_unthreaded(part)
        band = self.manual.torque_to_measure(part, self.joint, result)
        result.add_band("torque", band)
        readings = self.need("measured", self.measured or None)
        _judge(readings, band, result)
        for reading in readings:
            _look_for_a_mix_up(reading, band, result)
        self.manual.confirm_torque(part, self.joint, result)
        _add_next_step(readings, band, result)


def _judge(readings: tuple[Torque, ...], band: Band, result: Result) -> None:
    low, high = band.limits
    if not (low.usable and high.usable and low.strict > high.strict):
        result.judge("torque", readings, band)
        return
    # Two manuals give ranges that do not overlap, so neither end is a limit that a reason could quote.
    for reading in readings:
        if low.verdict(reading) == "reject":
            result.reject(f"{reading} is too low, whichever value is correct.")
        elif high.verdict(reading) == "reject":
            result.reject(f"{reading} is too high, whichever value is correct.")
        else:
            result.refer(f"{reading} cannot be judged until the correct torque is known.")


def _add_next_step(readings: tuple[Torque, ...], band: Band, result: Result) -> None:
    low, high = band.limits
    too_low = low.verdict(min(readings)) == "reject"
    if high.verdict(max(readings)) == "reject":
        result.next_step("an overtorqued bolt and nut may be damaged: replace them, or ask engineering.")
    elif too_low and band.can_accept:
        result.next_step(f"torque to {band} and check again.")
    elif too_low:
        result.next_step(
            f"get the correct torque from {low.source.original} or from engineering. Ours is in doubt."
        )


def _look_for_a_mix_up(reading: Torque, band: Band, result: Result) -> None:
    known = [each for limit in band.limits for each in limit.readings]
    if not known:
        return
    low, high = min(known), max(known)
    slip = unit_mix_up(reading, low, high)
    if not low / _IMPLAUSIBLE <= reading <= high * _IMPLAUSIBLE:
        advice = slip or "Check the reading and its unit."
        raise InputError(f"{reading} is not plausible for this bolt. {advice}", "measured")
    if slip:
        result.warn(f"{slip} Check the wrench's scale, and every nut that it has tightened.")
