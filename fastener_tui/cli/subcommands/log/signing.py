"""`log sign`, `enroll`, `withdraw` and `inspectors`. A PIN comes from a hidden prompt or standard input."""

import sys

import click

from fastener_tui.cli.subcommands.log.listing import listing
from fastener_tui.cli.subcommands.log.shared import by_option, reason_option, search_from, subcommand
from fastener_tui.render.terminal_text import safe
from inspections.logbook import Logbook, pins, signatures
from inspections.logbook.empty_results import why_empty
from inspections.logbook.text import stamp
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError


@subcommand("sign", "K7M2QX --by INSP-01", "--work-order WO-114 --by INSP-01")
@click.argument("ids", metavar="[ID]...", nargs=-1)
@by_option
@click.option("--aircraft", metavar="REG", help="Sign this aircraft's unsigned entries. Give no ids.")
@click.option("--work-order", help="Sign this work order's unsigned entries. Give no ids.")
def sign(book: Logbook, ids: tuple[str, ...], by: str | None, **selection: str | None) -> Answer:
    """Sign entries, as an enrolled inspector.

    Type your PIN at the prompt, where it is hidden, or send it on standard input. You cannot sign your own
    work.
    """
    if bool(ids) == any(text and text.strip() for text in selection.values()):
        raise InputError(
            "Give the ids of the entries, or give an aircraft or a work order. Do not give both."
        )
    by = signatures.inspector(book, by)[0].by
    chosen = [book.entry(typed_id) for typed_id in ids]
    for entry in chosen:
        signatures.check_signable(entry, by)
    chosen = chosen or book.search(search_from({**selection, "unsigned": True})).entries
    entries = signatures.signable(chosen, by)
    warnings = signatures.cautions(chosen, entries)
    if not entries:
        if not chosen and (why := why_empty(book, search_from(selection))):
            raise InputError(why)
        raise InputError(" ".join(["There is nothing here for you to sign.", *warnings]))
    if sys.stdin.isatty():
        click.echo("\n".join(safe(line).rstrip() for line in listing(entries)), err=True)
    count = signatures.sign(
        book, entries, by, _read_pin(f"PIN of {by}, to sign {counted(len(entries), 'entry')}")
    )
    return Answer(values={"signed": count}, reasons=(f"Signed by {by}.",), warnings=tuple(warnings))


@subcommand("enroll", 'INSP-01 --name "Your name" --certificate 1234567 --certificate-kind "A&P"')
@click.argument("by", metavar="STAMP")
@click.option("--name", help="The inspector's name.  [required]")
@click.option("--certificate", help="The certificate number.  [required]")
@click.option("--certificate-kind", help="The type of certificate: A&P, Part-66 B1.  [required]")
def enroll(book: Logbook, by: str, **typed: str | None) -> Answer:
    """Enroll an inspector, or change a PIN or a certificate.

    Type the PIN at the prompt, where it is hidden, or send it on standard input. For a change, give the
    current PIN first.
    """
    by = stamp(by)
    signatures.read_credentials(**typed)  # Refuse a missing fact before the user types a PIN.
    old_pin = _read_pin(f"Current PIN of {by}") if signatures.inspectors(book, by) else ""
    pin = _read_pin(f"New PIN ({pins.SHORTEST} characters or more)", twice=True)
    signatures.enroll(book, by, pin, old_pin, **typed)
    return Answer(reasons=(f"{by} is enrolled, and can sign.",))


@subcommand("withdraw", 'INSP-01 --by QA-01 --reason "Forgot the PIN"')
@click.argument("whose", metavar="STAMP")
@by_option
@reason_option
def withdraw(book: Logbook, whose: str, by: str | None, reason: str | None) -> Answer:
    """End an inspector's enrollment.

    Their signatures stay valid. If an inspector forgets the PIN, withdraw the stamp and then enroll it again.
    """
    signatures.withdraw(book, whose, by=by, reason=reason)
    return Answer(reasons=(f"{whose} can no longer sign.",))


@subcommand("inspectors", "")
def inspectors(book: Logbook) -> Answer:
    """List who can sign, and whose enrollment was withdrawn."""
    return book.unless_damaged(signatures.roster(book))


def _read_pin(prompt: str, *, twice: bool = False) -> str:
    if sys.stdin.isatty():
        return str(click.prompt(safe(prompt), hide_input=True, confirmation_prompt=twice, err=True))
    if not (pin := sys.stdin.readline(pins.LONGEST + 3).rstrip("\r\n").removeprefix("\ufeff")):
        raise InputError("There was no PIN on standard input. Run this in a terminal, or pipe in the PIN.")
    return pin
