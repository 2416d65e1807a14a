"""The terminal UI. It gathers inputs and shows answers; every rule lives in a question."""


def open_ui(units: str | None) -> int:
    """Run until the technician quits, and return the exit status."""
    from fastener_tui.ui.app import FastenerApp

    app = FastenerApp("mm" if units == "mm" else "in")
    app.run()
    return app.return_code or 0
