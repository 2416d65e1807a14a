"""The terminal UI. It collects inputs and shows answers. Every rule is in a question, and none is here."""


def open_ui(units: str | None) -> int:
    """Run until the technician quits, and return the exit status."""
    from fastener_tui.ui.app import FastenerApp

    app = FastenerApp("mm" if units == "mm" else "in")
    app.run()
    return app.return_code or 0
