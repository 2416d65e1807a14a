"""What the log's subcommands have in common."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import click

from fastener_tui.cli.answering import AnswerCommand
from fastener_tui.cli.questions import parameter_for
from inspections.logbook import Logbook, Search
from srm_data.core.answers import Answer

by_option = click.option("--by", metavar="STAMP", help="Your stamp.  [required]")
reason_option = click.option("--reason", help="The reason.  [required]")
id_argument = click.argument("typed_id", metavar="ID")


@dataclass(frozen=True, kw_only=True)
class JsonAnswer(Answer):
    """An answer whose values are already plain JSON, as the log's are."""

    def as_json(self) -> dict[str, Any]:
        return Answer.as_json(replace(self, values={})) | {"values": self.values}


class LogCommand(AnswerCommand):
    def invoke(self, ctx: click.Context) -> int:
        ctx.meta["given"] = dict(ctx.params)
        return super().invoke(ctx)


def subcommand(
    name: str, *examples: str, **settings: Any
) -> Callable[[Callable[..., Answer]], click.Command]:
    """The callback is given the `Logbook`, and then its own parameters."""

    def make(callback: Callable[..., Answer]) -> click.Command:
        kind: type[LogCommand] = settings.pop("cls", LogCommand)
        command = click.command(name, kind, examples=examples, **settings)(callback)

        def run(units: str, **given: Any) -> Answer:
            book = Logbook()
            answer = callback(book, **given)
            return book.with_notices(answer)

        command.callback = run
        return command

    return make


def global_option(name: str) -> Any:
    """The value of an option that every command takes, `units` or `as_json`; `None` if not given."""
    context = click.get_current_context()
    return context.meta["given"][name] or context.find_root().params.get(name) or None


def filters(*left_out: str) -> list[click.Parameter]:
    return [
        parameter_for(option) for name, option in Search.options().items() if name not in ("units", *left_out)
    ]


def search_from(given: Mapping[str, Any]) -> Search:
    return Search.read({name: value for name, value in given.items() if value is not False})
