"""The `fastener` command. Each subcommand is imported only when it is asked for."""

import contextlib
import gc
import io
import os
import re
import sys
from collections.abc import Sequence

import click

from fastener_tui.cli.output import report_failure
from fastener_tui.cli.root import root
from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError, StorageError

_BAD_INPUT, _FAILED = 2, 1
_REQUEST = re.compile(r"\?|\b(choose|enter|give|type)\b", re.IGNORECASE)
"""Matches a message that asks for a fact. Any other is only the label of a field."""
_NEW_OBJECTS_PER_COLLECTION = 20_000
"""Python's default of 700 collects dozens of times while modules load, and finds little garbage."""


def main() -> None:
    gc.set_threshold(_NEW_OBJECTS_PER_COLLECTION)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    status = run(sys.argv[1:])
    gc.freeze()  # Every file is closed by now. This spares Python a last search of all objects as it exits.
    sys.exit(status)


def run(words: Sequence[str]) -> int:
    """Run one command line and return its exit status. No failure ends in a traceback."""
    as_json = "--json" in words
    try:
        return int(root.main(list(words), "fastener", standalone_mode=False, windows_expand_args=False) or 0)
    except click.exceptions.NoArgsIsHelpError as bare_group:
        report_failure(bare_group.format_message(), as_json, prefix="")
        return _BAD_INPUT
    except click.UsageError as fault:
        hint = f" See '{fault.ctx.command_path} --help'." if fault.ctx else ""
        report_failure(fault.format_message() + hint, as_json)
        return _BAD_INPUT
    except InputError as fault:
        report_failure(_input_message(fault), as_json, field=fault.field)
        return _BAD_INPUT
    except BrokenPipeError:
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (click.Abort, KeyboardInterrupt):
        report_failure("Stopped.", as_json)
    except (StorageError, OSError, click.ClickException) as fault:
        report_failure(str(fault), as_json)
    except Exception as fault:
        report_failure(f"Internal error ({type(fault).__name__}: {fault}). There is no answer.", as_json)
    return _FAILED


def _input_message(fault: InputError) -> str:
    if isinstance(fault, MissingFactError) and not _REQUEST.search(str(fault)):
        return f"This value is required. {fault}"
    return str(fault)
