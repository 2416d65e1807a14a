"""`ui.json`. The sample in `format-1` was written by release 1.0, and must never be changed."""

import json
import shutil
from pathlib import Path

import pytest

ENTER = "<enter>"
SAMPLE = Path(__file__).with_name("format-1")


async def test_settings_of_format_1_open_whole(terminal, home):
    shutil.copytree(SAMPLE, home)
    async with terminal() as tech:
        assert "ICE-BOX EXPIRED" in tech.sees
        assert "RE-TORQUE NOW" in tech.sees
        assert "MS20470AD4-6" in tech.sees
        assert not tech.app.current_theme.dark
        await tech.type("MS20426AD5-6", ENTER)
    before = json.loads((SAMPLE / "ui.json").read_text())
    after = json.loads((home / "ui.json").read_text())
    assert after == before | {"recent_parts": ["MS20426AD5-6", "BACB30MY6K5", "MS20470AD4-6"]}


@pytest.mark.parametrize("stored", ["", "[]", '{"recent_parts": 3, "timers": [["x"]]}', "\x00\x01"])
async def test_damaged_settings_stop_no_work(terminal, home, stored):
    home.mkdir()
    (home / "ui.json").write_text(stored)
    async with terminal() as tech:
        await tech.type("BACB30MY6K5", ENTER)
        assert "0.187 to 0.190 in" in tech.sees


async def test_a_later_releases_settings_are_left_alone(terminal, home):
    home.mkdir()
    (home / "ui.json").write_text('{"format": 2}')
    async with terminal() as tech:
        await tech.type("BACB30MY6K5", ENTER)
    assert (home / "ui.json").read_text() == '{"format": 2}'
