"""Each documented way to install, tried outside the checkout.

`make test-installs` runs this. It fetches packages, so its name keeps it out of `make test`.
"""

import json
import os
import shutil
import subprocess
import sys
import tomllib
import venv
from importlib.metadata import distributions
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]
SHIPPED = ("pyproject.toml", "README.md", "fastener_tui", "inspections", "srm_data")
OPENS_THE_UI = """
from fastener_tui.ui.app import FastenerApp
async def type_a_part(pilot):
    await pilot.press(*"BACB30MY6K5")
    await pilot.app.caught_up()
    await pilot.pause()
    pilot.app.exit(pilot.app.card.view.text)
print(ascii(FastenerApp().run(headless=True, auto_pilot=type_a_part)))
"""


def run(*words, cwd):
    done = subprocess.run(list(map(str, words)), cwd=cwd, capture_output=True, encoding="utf-8", timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def bundle(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bundle")
    run("make", "bundle", f"BUNDLE={folder}", cwd=ROOT)
    return folder


def repository(folder):
    folder.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, folder / name)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=TECH-01", "-c", "user.email=", "commit", "-qm", "Release", cwd=folder)
    return f"git+{folder.as_uri()}"


def oldest_libraries():
    if sys.version_info >= (3, 14):
        pytest.skip("The oldest pydantic has no wheel for this Python")
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    return [need.split(",")[0].replace(">=", "==") for need in needs]


@pytest.mark.parametrize("way", ["bundle", "wheel", "git", "oldest libraries"])
def test_it_installs_and_works_from_any_folder(way, bundle, tmp_path):
    venv.create(tmp_path / "env", with_pip=True)
    programs = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    if way == "bundle":
        source = ["--isolated", "--no-index", "--find-links", bundle, "fastener"]
    elif way == "git":
        source = [repository(tmp_path / "clone")]
    else:
        source = [next(bundle.glob("fastener-*.whl")), *(() if way == "wheel" else oldest_libraries())]
    run(programs / "python", "-m", "pip", "install", "-q", *source, cwd=tmp_path)

    def fastener(line):
        return run(programs / "fastener", *line.split(), cwd=tmp_path)

    assert fastener("--version").startswith("fastener 1.")
    assert json.loads(fastener("hole BACB30MY6K5 --json"))["values"]["hole_max"]["value"] == 0.190
    assert "5/32" in fastener("procedure MS20470D6-7 --task remove")
    fastener("check hole BACB30MY6K5 --measured 4.8mm --log --aircraft SX-TST --location S-1 --by TECH-01")
    fastener("log export report.html")
    assert "SX-TST" in (tmp_path / "report.html").read_text("utf-8")
    fastener("request --output request.html --aircraft SX-TST oversize BACB30MY6K5 --measured 0.3")
    assert "SX-TST" in (tmp_path / "request.html").read_text("utf-8")
    assert "0.187 to 0.190 in" in run(programs / "python", "-c", OPENS_THE_UI, cwd=tmp_path)


@pytest.mark.skipif(sys.platform == "win32", reason="On Windows the plain bundle is the Windows one")
def test_a_bundle_for_windows_holds_all_that_windows_needs(tmp_path):
    run("make", "bundle", f"BUNDLE={tmp_path}", "PLATFORM=win_amd64", "PYTHON_VERSION=3.12", cwd=ROOT)
    wheels = list(tmp_path.glob("*.whl"))
    assert all(wheel.stem.endswith(("-any", "-win_amd64")) for wheel in wheels)
    held = {canonicalize_name(each.name): each for each in distributions(path=list(map(str, wheels)))}
    windows = {"sys_platform": "win32", "platform_system": "Windows", "os_name": "nt", "extra": ""}
    needs = (Requirement(text) for each in held.values() for text in each.requires or ())
    needed = {
        canonicalize_name(each.name) for each in needs if not each.marker or each.marker.evaluate(windows)
    }
    assert "textual" in needed
    assert needed <= held.keys()
