"""Which facts of the job go into a question's form, and which come back from it."""

from collections.abc import Mapping

from fastener_tui import commands
from fastener_tui.render.answer_text import word
from fastener_tui.ui.state import OF_THE_PLACE, Job
from srm_data.core.options import Option
from srm_data.core.sides import Side
from srm_data.errors import InputError, StorageError
from srm_data.units._display import shown_in

_SAME_ALONG_A_ROW = (
    *("of", "under", "laminate", "thickness"),
    *("diameter", "made-of", "end", "collar"),
    *("process", "fastener", "stage"),
)
"""These say what is checked. Every other fact without a default is an observation of one fastener."""


def carried_names(command: str) -> set[str]:
    """The strength core's options only share names with the card's: `shear` there is a stress."""
    options = commands.question(command).options()
    if command.startswith("strength"):
        return set()
    of_the_part = commands.question("card").options() if "part" in options else ()
    return {*OF_THE_PLACE, *of_the_part} & options.keys() - {"units"}


def is_an_observation(command: str, option: Option) -> bool:
    """Whether it holds for one fastener only, and so is never carried to the next check."""
    same_along_a_row = option.name in _SAME_ALONG_A_ROW or option.name in carried_names(command)
    return not same_along_a_row and option.default in (None, ())


def carried_into(command: str, job: Job) -> dict[str, str]:
    facts = {name: text for name, text in job.facts.items() if name in carried_names(command)}
    options = commands.question(command).options()
    if command == "strength joint":
        facts = {"thickness": job.facts.get("gage", ""), "material": job.facts.get("material", "")}
    elif "part" in options or command.startswith("strength"):
        return facts
    card = _card_values(job)
    if "diameter" in options and "diameter" in card:
        facts["diameter"] = f"{card['diameter']:size} in"
    return facts | torque_range(card, job) if "torque" in options else facts


def carry_back(command: str, typed: Mapping[str, str], job: Job) -> None:
    """Called with facts that gave an answer."""
    names = carried_names(command)
    if "part" in names and "part" not in typed:
        return
    if "part" in names and typed["part"] != job.facts.get("part"):
        job.facts = {name: text for name, text in job.facts.items() if name in OF_THE_PLACE}
    kept = {name: text for name, text in job.facts.items() if name not in names}
    job.facts = kept | {name: text for name, text in typed.items() if name in names}


def torque_range(values: Mapping[str, object], job: Job) -> dict[str, str]:
    """The torque of an answer as the wrench's form takes it."""
    if not {"torque_min", "torque_max"} <= values.keys():
        return {}
    with shown_in(job.units):
        return {"torque": f"{values['torque_min']:bare min} to {word(values['torque_max'], Side.MAX)}"}


def _card_values(job: Job) -> Mapping[str, object]:
    card = commands.question("card")
    typed = {name: text for name, text in job.facts.items() if name in card.options()}
    try:
        return card.read({**typed, "units": job.units}).answer().values
    except (InputError, StorageError):
        return {}
