from inspections.checks.check import Check
from inspections.checks.torque_units import unit_mix_up
from srm_data.core.limits import Band
from srm_data.core.questions import option
from srm_data.core.readings import Tightness
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.lookups.torque import TorqueLookup
from srm_data.units import Torque

_IMPLAUSIBLE_FACTOR = 50
"""Our own threshold. A wrench of the correct size cannot be wrong by this factor."""


class TorqueCheck(Check, TorqueLookup):
    """Judge the torque on a nut or bolt head.

    If the wrench has an adapter, enter the torque at the nut, not the wrench setting.
    """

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
            _check_units(reading, band, result)
        self.manual.confirm_torque(part, self.joint, result)
        _add_next_step(readings, band, result)


def _judge(readings: tuple[Torque, ...], band: Band, result: Result) -> None:
    low, high = band.limits
    ranges_conflict = low.usable and high.usable and low.strict > high.strict
    if not ranges_conflict:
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
        result.next_step("replace the bolt and nut, or ask engineering. Too much torque can damage them.")
    elif too_low and band.can_accept:
        result.next_step(f"torque to {band} and check again.")
    elif too_low:
        result.next_step(
            f"get the correct torque from {low.source.original} or from engineering. Our value is in doubt."
        )


def _check_units(reading: Torque, band: Band, result: Result) -> None:
    limit_values = [value for limit in band.limits for value in limit.readings]
    if not limit_values:
        return
    low, high = min(limit_values), max(limit_values)
    mix_up = unit_mix_up(reading, low, high)
    if not low / _IMPLAUSIBLE_FACTOR <= reading <= high * _IMPLAUSIBLE_FACTOR:
        advice = mix_up or "Check the reading and its unit."
        raise InputError(f"{reading} is not plausible for this bolt. {advice}", "measured")
    if mix_up:
        result.warn(f"{mix_up} Check the wrench's scale, and every nut that it has tightened.")
