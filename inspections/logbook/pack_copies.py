"""The packs in a backup. Without them, a restored terminal would use different limits than before.

Several terminals may share a backup, so each keeps a list of its own packs there. A file that is replaced, or
that no terminal uses any more, moves to `earlier/`. Nothing is deleted.
"""

import json
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path

from inspections.logbook.storage import disk
from srm_data.errors import StorageError
from srm_data.tables import store

_FORMAT = 1


@dataclass
class PackReport:
    count: int = 0
    reasons: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


def back_up_packs(home: Path, backup: Path, terminal: str) -> PackReport:
    report, folder = PackReport(), backup / "packs"
    own_packs = _packs_in(home)
    for name, pack in own_packs.items():
        if pack is None:
            report.faults.append(f"Not copied: the pack {name} is damaged. Load it again, or remove it.")
            continue
        source = home / "packs" / name
        backed_up = _read_if_intact(folder / name)
        if backed_up and backed_up.precedence > pack.precedence:
            _keep_as_earlier(source, folder)
            report.warnings.append(f"The backup has a later pack than this terminal: {backed_up.label}.")
        elif backed_up != pack:
            _copy_pack(source, folder)
        report.count += 1
    _retire_removed(folder, terminal, set(own_packs))
    return report


def restore_packs(backup: Path, home: Path) -> PackReport:
    """A pack that is missing or damaged here is restored. An intact one is never replaced."""
    report, own_packs = PackReport(), _packs_in(home)
    for name, pack in _packs_in(backup).items():
        own = own_packs.get(name)
        if pack is None and own is None:
            report.faults.append(f"Not restored: the backup's pack {name} is damaged. Load it again.")
        elif pack and own is None:
            _copy_pack(backup / "packs" / name, home / "packs")
            report.count += 1
            report.reasons.append(
                f"The pack {pack.label} was restored. Remove it if the shop no longer uses it."
            )
        elif pack and own and pack.precedence > own.precedence:
            report.warnings.append(f"The backup has a later pack than this terminal: {pack.label}.")
    return report


def _packs_in(home: Path) -> dict[str, store.Pack | None]:
    """By file name. A damaged one is `None`."""
    return {path.name: _read_if_intact(path) for path in sorted((home / "packs").glob("pack-*.json"))}


def _read_if_intact(path: Path) -> store.Pack | None:
    try:
        return store.read(path)
    except StorageError:
        return None


def _copy_pack(source: Path, folder: Path) -> None:
    target = folder / source.name
    disk.make_folder(folder)
    if target.is_file():
        _keep_as_earlier(target, folder)
    disk.write_whole(target, source.read_bytes())


def _keep_as_earlier(path: Path, folder: Path) -> None:
    content = path.read_bytes()
    disk.make_folder(folder / "earlier")
    disk.write_whole(folder / "earlier" / f"{sha256(content).hexdigest()[:8]}.{path.name}", content)


def _retire_removed(folder: Path, terminal: str, in_use: set[str]) -> None:
    """A pack that the shop has removed must not come back with a restore."""
    own_list = folder / f"used-by-{terminal}.json"
    before = _read_list(own_list)
    if in_use == before:
        return
    other_lists = (path for path in folder.glob("used-by-*.json") if path != own_list)
    elsewhere = {name for path in other_lists for name in _read_list(path)}
    for path in list(folder.glob("pack-*.json")):
        if path.name in before - in_use - elsewhere:
            _keep_as_earlier(path, folder)
            path.unlink()
    disk.make_folder(folder)
    disk.write_whole(own_list, json.dumps({"format": _FORMAT, "packs": sorted(in_use)}).encode())


def _read_list(path: Path) -> set[str]:
    try:
        return set(json.loads(path.read_bytes())["packs"])
    except (FileNotFoundError, ValueError, LookupError, TypeError):
        return set()
