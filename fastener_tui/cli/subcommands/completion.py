"""`fastener completion`: the script that makes a shell complete commands, options and part series."""

import click
from click.shell_completion import get_completion_class


@click.command(short_help="Print a shell's completion script")
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def completion(ctx: click.Context, shell: str) -> None:
    """Print the script that completes commands, options and part series in a shell.

    \b
    Examples:
      fastener completion bash >> ~/.bashrc
      fastener completion fish > ~/.config/fish/completions/fastener.fish
    """
    completer = get_completion_class(shell)
    assert completer is not None
    click.echo(completer(ctx.find_root().command, {}, "fastener", "_FASTENER_COMPLETE").source())
