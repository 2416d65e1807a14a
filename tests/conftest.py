import json
import shlex
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test has an empty FASTENER_HOME of its own."""
    monkeypatch.setenv("FASTENER_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def cli(capsys):
    """Run the command in this process. Gives `code`, `out` (both streams) and, with --json, `json`."""
    from fastener_tui.cli import run

    def invoke(line, *more):
        words = [*shlex.split(line), *map(str, more)]
        capsys.readouterr()
        code = run(words)
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out + err, json=json.loads(out) if "--json" in words else None)

    return invoke


@pytest.fixture
def ask():
    """Answer a question written as a command line. Bad input raises `InputError`."""
    from fastener_tui.cli.questions import question_from

    return lambda line: question_from(shlex.split(line)).answer()
