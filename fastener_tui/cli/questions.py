"""A question as a command: its options come from its fields."""

import inspect
from collections.abc import Sequence
from typing import Any

import click

from fastener_tui import commands
from fastener_tui.cli.answering import AnswerCommand
from srm_data.core.answers import Answer
from srm_data.core.options import Option
from srm_data.core.questions import Question


def command_for(command: str) -> click.Command:
    model = commands.question(command)
    options = {option.field: option for option in model.options().values() if option.field != "units"}
    parameters = [_argument(options.pop(field), model) for field in model.arguments]
    parameters += map(parameter_for, options.values())
    if model.loggable:
        from fastener_tui.cli import recording

        parameters += recording.options()

    def answer(**given: Any) -> Answer:
        question = _read(model, given)
        return recording.answer(command, question, given) if model.loggable else question.answer()

    return AnswerCommand(
        model.name(),
        params=parameters,
        callback=answer,
        help=inspect.cleandoc(model.__doc__ or model.title),
        short_help=model.title,
        examples=model.examples,
    )


def command_in(words: Sequence[str]) -> str:
    """The one or two words with which a command line starts: "hole", or "check hole"."""
    both = " ".join(words[:2])
    return both if both in commands.all_commands() else " ".join(words[:1])


def question_from(words: Sequence[str]) -> Question:
    """The question that a command line asks, such as `["check", "hole", "BACB30MY6K5", ...]`."""
    command = command_in(words)
    given = command_for(command).make_context(command, list(words[len(command.split()) :])).params
    return _read(commands.question(command), given)


def parameter_for(option: Option) -> click.Parameter:
    """Values stay text here: the question reads them, so that every way in gives the same messages."""
    names = [f"--{option.name}", option.field]
    text = option.sentence
    if option.flag:
        return click.Option(names, is_flag=True, help=text)
    if option.required or option.default not in (None, ()):
        text += "  [required]" if option.required else f"  [default: {option.default}]"
    kind = option.quantity.kind.upper() if option.quantity else "TEXT"
    listed = len("|".join(option.choices)) < 24
    if not listed:
        text += f"  [{', '.join(option.choices)}]"
    return click.Option(
        names,
        metavar=("|".join(option.choices) if listed else "WORD") or " ".join([kind] * option.width),
        multiple=option.many,
        nargs=option.width,
        help=text,
        shell_complete=lambda _ctx, _param, start: [
            each for each in option.choices if each.startswith(start)
        ],
    )


def _argument(option: Option, model: type[Question]) -> click.Parameter:
    """A lone PART may hold spaces unquoted: BACB30MY 8K6."""
    spaced = model.arguments == ("part",)
    return click.Argument(
        [option.field],
        required=option.required,
        nargs=-1 if spaced else 1,
        metavar=option.field.upper() if option.required else f"[{option.field.upper()}]",
        callback=(lambda _ctx, _param, words: " ".join(words)) if spaced else None,
        shell_complete=_complete_part if option.field in ("part", "candidate") else None,
    )


def _complete_part(_ctx: click.Context, _param: click.Parameter, start: str) -> list[str]:
    from srm_data.catalog.decode import completions

    return completions(start)


def _read(model: type[Question], given: dict[str, Any]) -> Question:
    fields = {option.field for option in model.options().values()}
    return model.read({name: value for name, value in given.items() if name in fields and value is not False})
