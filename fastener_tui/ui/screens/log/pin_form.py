"""The base of the forms that take a PIN. A PIN is never shown, and it is cleared after an error."""

from fastener_tui.ui.screens.log.form import LogFormScreen
from fastener_tui.ui.widgets.form import Field
from srm_data.errors import InputError, StorageError


def pin_field(key: str, label: str, help: str) -> Field:
    return Field(key, label=label, help=help, password=True)


class PinFormScreen(LogFormScreen):
    def failed(self, error: InputError | StorageError) -> None:
        """An input error that names no field is about a PIN."""
        if isinstance(error, InputError) and not error.field:
            error = InputError(str(error), self.refused_pin())
        for field in self.form.fields.values():
            if field.input.password:
                field.text = ""
        super().failed(error)

    def refused_pin(self) -> str:
        """The key of the field that has the refused PIN."""
        return "pin"
