"""The first frame waits for nothing that it does not show."""

import subprocess
import sys
from pathlib import Path

MODULES_AT_THE_FIRST_FRAME = """
import sys
from fastener_tui.ui.app import FastenerApp

def display(app, screen, renderable):
    if renderable is not None and not app._batch_count and "Type a part number" in app.card.view.text:
        app.exit(app.return_value or list(sys.modules))

FastenerApp._display = display
print(*FastenerApp().run(headless=True))
"""


def test_it_is_drawn_before_any_question_table_or_manual_is_read():
    command = [sys.executable, "-c", MODULES_AT_THE_FIRST_FRAME]
    done = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True, timeout=120)
    modules = set(done.stdout.split())
    assert "fastener_tui.ui.screens.job_card" in modules, done.stderr
    assert not modules & {"pydantic", "tomllib", "srm_data.core.questions", "srm_data.tables", "inspections"}
