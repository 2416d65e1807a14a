"""`fastener log`. Each subcommand's module is imported only when it is asked for."""

import importlib

import click

from fastener_tui.cli.answering import write_examples

_MODULES = {
    "reading": ("list", "show", "open", "verify"),
    "amending": ("finding", "amend", "close"),
    "signing": ("sign", "enroll", "withdraw", "inspectors"),
    "calendar": ("due", "calibrate", "tools", "confirm-clock"),
    "spreadsheets": ("import", "template", "export"),
    "backups": ("backup", "restore", "merge"),
}


class _Subcommands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for names in _MODULES.values() for name in names]

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        for module, names in _MODULES.items():
            if name in names:
                members = vars(importlib.import_module(f"{__name__}.{module}")).values()
                commands = (member for member in members if isinstance(member, click.Command))
                return next(command for command in commands if command.name == name)
        return None

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        write_examples(
            formatter, [f"{ctx.command_path} {words}" for words in ("list --aircraft SX-TST", "open")]
        )


log = _Subcommands(
    "log",
    short_help="The inspection log",
    help="The inspection log. To record a check, add --log --aircraft REG --location TEXT --by STAMP.",
)
