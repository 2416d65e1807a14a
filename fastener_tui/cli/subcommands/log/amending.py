"""`log finding`, `amend` and `log close`."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import click

from fastener_tui import commands
from fastener_tui.cli import recording
from fastener_tui.cli.subcommands.log.shared import (
    LogCommand,
    asked,
    by_option,
    id_argument,
    reason_option,
    subcommand,
)
from inspections.logbook import Details, Logbook
from inspections.logbook.corrections import amend, close
from inspections.logbook.findings import FINDING, Finding, words_of
from srm_data.core.answers import Answer


class _Amend(LogCommand):
    """Takes the options of every check, unlisted: which ones fit is known only once the entry is found."""

    @cached_property
    def _options_of_checks(self) -> list[click.Parameter]:
        own = {"units", *(parameter.name for parameter in self.params)}
        options = {
            each.name: each for model in commands.loggable().values() for each in model.options().values()
        }
        bare: dict[str, Any] = {"is_flag": False, "flag_value": "yes"}
        return [
            click.Option([f"--{name}", each.field], multiple=True, hidden=True, **(bare if each.flag else {}))
            for name, each in options.items()
            if each.field not in own
        ]

    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        return [*super().get_params(ctx), *self._options_of_checks]


@subcommand("finding", '--aircraft SX-TST --location "Flap fairing 3" --by TECH-01 --text "Not yet torqued"')
@click.option("--aircraft", metavar="REG", help="The registration.  [required]")
@click.option("--location", help="Where on the aircraft.  [required]")
@by_option
@click.option("--text", help="What is wrong, or not finished.  [required]")
@click.option("--number", metavar="N", help="Which fastener at that location.")
@click.option("--part", help="The part number, if it is about one.")
@click.option("--work-order", help="The work order.")
def finding(book: Logbook, text: str | None, part: str | None, **place: str | None) -> Answer:
    """Hand over a defect or unfinished work in words.

    It is an open item until someone closes it.
    """
    question = Finding.read({"part": part})
    entry = book.record(FINDING, question, question.answer(), Details(**place, note=words_of(text))).entry
    return Answer(
        values={"entry": entry.id}, reasons=(f"An item is now open at {entry.aircraft}, {entry.place}.",)
    )


@subcommand("amend", 'K7M2QX --by TECH-01 --reason "Misread the gage" --measured 0.192', cls=_Amend)
@id_argument
@by_option
@reason_option
@click.option("--aircraft", metavar="REG", help="The right registration.")
@click.option("--location", help="The right location.")
@click.option("--number", metavar="N", help="The right fastener at that location.")
@click.option("--date", help="The right date of the inspection.")
@click.option("--work-order", help="The right work order.")
@click.option("--tool", help="The right tool.")
@click.option("--note", "--text", "note", help="The right note, or the right words of a finding.")
@click.option(
    "--without", metavar="OPTION", multiple=True, help="An option to take away, such as lubricated."
)
def amend_entry(
    book: Logbook, typed_id: str, by: str | None, reason: str | None, without: tuple[str, ...], **given: Any
) -> Answer:
    """Correct an entry, and judge it anew.

    Give --part, or any option of the entry's own check, with its right value. The original stays readable,
    and the correction needs a signature of its own.
    """
    changes = {name.strip("-"): "" for name in without}
    for name, value in given.items():
        if value not in (None, ()):
            changes[name] = value[0] if isinstance(value, tuple) and len(value) == 1 else value
    corrected = amend(
        book, typed_id, changes, commands.question, by=by, reason=reason, units=asked("units") or "in"
    )
    answer = recording.as_answer(corrected)
    return replace(answer, values={**answer.values, "supersedes": ", ".join(corrected.entry.supersedes)})


@subcommand("close", 'K7M2QX --by INSP-01 --reason "Accepted as is by engineering order 114"')
@id_argument
@by_option
@reason_option
def close_item(book: Logbook, typed_id: str, by: str | None, reason: str | None) -> Answer:
    """Close an open item, saying what was done about it."""
    entry = close(book, typed_id, by=by, reason=reason)
    return Answer(
        values={"closed": entry.id}, reasons=(f"The item at {entry.aircraft}, {entry.place} is closed.",)
    )
