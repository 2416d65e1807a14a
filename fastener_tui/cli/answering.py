"""What every subcommand shares: `--json`, `--units`, examples in its help, and the exit status."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import click

from fastener_tui.cli.output import EXIT_STATUS, report


class AnswerCommand(click.Command):
    """A command whose callback takes `units` and returns an `Answer`.

    Write one as `@group.command(cls=AnswerCommand, examples=["--aircraft SX-TST"])`.
    """

    def __init__(self, *args: Any, examples: Sequence[str] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.examples = examples
        self.params += [units_option(), json_option()]

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Refuse an option given twice: Click would keep the last value and drop the others silently."""
        _, _, order = self.make_parser(ctx).parse_args(list(args))
        for parameter, times in Counter(order).items():
            may_repeat = not isinstance(parameter, click.Option) or parameter.multiple or parameter.is_flag
            if times > 1 and not may_repeat and not ctx.resilient_parsing:
                raise click.UsageError(
                    f"{parameter.opts[0]} is given {times} times, but it takes only one value.", ctx
                )
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> int:
        outer = ctx.find_root().params
        as_json = ctx.params.pop("as_json") or outer.get("as_json", False)
        units = ctx.params["units"] or outer.get("units") or "in"
        ctx.meta["as_json"] = as_json
        ctx.params["units"] = units
        answer = super().invoke(ctx)
        report(answer if units == "in" else replace(answer, units=units), as_json)
        return EXIT_STATUS[answer.status]

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        super().format_epilog(ctx, formatter)
        write_examples(formatter, [f"{ctx.command_path} {example}".strip() for example in self.examples])


def write_examples(formatter: click.HelpFormatter, lines: Sequence[str]) -> None:
    if lines:
        with formatter.section("Examples"):
            formatter.write("".join(f"  {line}\n" for line in lines))


def units_option() -> click.Option:
    text = (
        "Units for the answer, and for numbers that you type without a unit: "
        "in (with lbf, lbf·in, ksi; the default) or mm (with N, N·m, MPa)."
    )
    return click.Option(["--units"], type=click.Choice(["in", "mm"], case_sensitive=False), help=text)


def json_option() -> click.Option:
    return click.Option(["--json", "as_json"], is_flag=True, help="Print the answer as one JSON object.")
