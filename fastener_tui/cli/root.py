"""The tree of commands."""

import importlib
import sys
from typing import Any

import click

from fastener_tui import commands
from fastener_tui.cli.answering import json_option, units_option, write_examples
from srm_data.errors import InputError, suggestion

_GROUPS = {
    "check": ("Judge what you measured or saw", "hole BACB30MY6K5 --measured 0.189"),
    "strength": ("Joint mechanics in any units", "stress --sx 100 --sy 50 --yield 350 --units mm"),
}
_NOT_QUESTIONS = ("completion", "log", "packs", "request", "tables")
"""Modules of `subcommands`, each with a Click command of its own name."""


class _Questions(click.Group):
    """The questions of one of the catalog's groups."""

    def __init__(self, group: str, examples: list[str], **kwargs: Any) -> None:
        super().__init__(group or "fastener", **kwargs)
        self._group, self._examples = group, examples

    def list_commands(self, ctx: click.Context) -> list[str]:
        names = [command.rpartition(" ")[2] for command in commands.in_group(self._group)]
        return names if self._group else sorted([*names, *_GROUPS, *_NOT_QUESTIONS])

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        if not self._group and name in _GROUPS:
            text, example = _GROUPS[name]
            return _Questions(name, [example], help=f"{text}.", short_help=text)
        if not self._group and name in _NOT_QUESTIONS:
            module = importlib.import_module(f"fastener_tui.cli.subcommands.{name}")
            command: click.Command = getattr(module, name)
            return command
        from fastener_tui.cli.questions import command_for

        return command_for(f"{self._group} {name}".strip()) if name in self.list_commands(ctx) else None

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        names = self.list_commands(ctx)
        if args[0] not in names and not args[0].startswith("-") and not ctx.resilient_parsing:
            from difflib import get_close_matches

            near = get_close_matches(args[0].lower(), names)
            ctx.fail(f"No such command '{args[0]}'.{suggestion(near)}")
        return super().resolve_command(ctx, args)

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        write_examples(formatter, [f"{ctx.command_path} {example}" for example in self._examples])


@click.pass_context
def _open_ui(ctx: click.Context, /, units: str | None, as_json: bool) -> int:
    if ctx.invoked_subcommand:
        return 0
    if as_json or not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError("The UI needs a terminal. For one answer, give a command: see 'fastener --help'.")
    from fastener_tui.ui import open_ui

    return open_ui(units)


root = _Questions(
    "",
    ["card BACB30MY6K5 --gage 0.071 --nut BACN10JC3", "check hole BACB30MY6K5 --measured 0.189"],
    callback=_open_ui,
    invoke_without_command=True,
    params=[units_option(), json_option()],
    context_settings={"help_option_names": ["-h", "--help"]},
    help="""Fastener limits, checks, strength and an inspection log, offline. With no command, the UI opens.

    The tables are a secondary copy from 2000, for reference. The aircraft's current approved manual governs.

    Exit status: 0 ok or accept, 2 bad input, 3 reject, 4 refer, 1 any other failure.
    """,
)
click.version_option(package_name="fastener", message="%(prog)s %(version)s")(root)
