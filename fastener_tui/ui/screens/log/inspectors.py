"""The screens that list, enroll and withdraw inspectors."""

from fastener_tui.ui.screens.log.form import LogFormScreen, Typed, stamp_field
from fastener_tui.ui.screens.log.pin_form import PinFormScreen, pin_field
from fastener_tui.ui.screens.log.summary import SummaryScreen
from fastener_tui.ui.widgets.form import Field, full_width
from inspections.logbook import Logbook, pins, signatures
from srm_data.core.answers import Answer
from srm_data.errors import InputError


def inspectors_screen() -> SummaryScreen:
    links = {"e": ("Enroll, or change a PIN", EnrollScreen), "w": ("Withdraw", WithdrawScreen)}
    return SummaryScreen("Inspectors", lambda book: book.unless_damaged(signatures.roster(book)), links)


class EnrollScreen(PinFormScreen):
    heading = "Enroll an inspector"
    submit_label = "Enroll"
    introduction = (
        "Each signature shows the name and the certificate. To change them or the PIN, enroll the same "
        "stamp again. You then need its current PIN.",
    )

    def __init__(self) -> None:
        kind_help = "Type the kind of certificate, such as A&P or Part-66 B1."
        required = [
            stamp_field(),
            Field("name", help="Type the inspector's name."),
            Field("certificate", label="Certificate no.", help="Type the certificate number."),
            Field("certificate-kind", label="Kind", help=kind_help),
            pin_field("pin", "New PIN", f"Type {pins.SHORTEST} or more digits or other characters."),
            pin_field("again", "New PIN again", "Type the new PIN again."),
        ]
        current = pin_field("old", "Current PIN", "Fill in this field only if the stamp is already enrolled.")
        super().__init__(required, [current])

    def refused_pin(self) -> str:
        """A new PIN is refused only for its length."""
        new_pin_is_valid = pins.SHORTEST <= len(self.form["pin"].text) <= pins.LONGEST
        return "old" if new_pin_is_valid else "pin"

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        if typed["pin"] != typed["again"]:
            raise InputError("The two PINs are different. Type both again.", "pin")
        record = signatures.enroll(
            book,
            typed["by"],
            typed["pin"],
            typed["old"],
            name=typed["name"],
            certificate=typed["certificate"],
            certificate_kind=typed["certificate-kind"],
        )
        return Answer(reasons=(f"{record.by} is enrolled, and can sign.",))


class WithdrawScreen(LogFormScreen):
    heading = "Withdraw an inspector"
    submit_label = "Withdraw"
    introduction = (
        "The inspector's earlier signatures stay valid. If an inspector forgets the PIN, withdraw the "
        "inspector. Then enroll the inspector again.",
    )

    def __init__(self) -> None:
        inspector = Field("inspector", help="Type the stamp of the inspector to withdraw.")
        reason = Field("reason", help="Say why you are withdrawing the inspector.")
        super().__init__([inspector, stamp_field(), full_width(reason)])

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        signatures.withdraw(book, typed["inspector"], by=typed["by"], reason=typed["reason"])
        return Answer(reasons=(f"{typed['inspector']} can no longer sign.",))
