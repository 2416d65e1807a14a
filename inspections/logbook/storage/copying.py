"""Bringing one log folder's chains into another, and mending damaged ones from a copy.

Chains are matched by what they hold, never by name: a copied home gives two terminals one name.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from inspections.logbook.storage.chain import START, Anchor, hash_before, hash_of, number_of
from inspections.logbook.storage.folder import NO_ANCHOR, LogFolder, stream_of

Lines = dict[str, bytes]
"""A chain's lines by hash, in order."""

_ENTRY = re.compile(rb'"kind":"entry","id":"([^"]+)"')
_SAVING = re.compile(rb'"id":"([^"]+)".*?"saved":"([^"]+)"')


@dataclass
class Copied:
    entries: int = 0
    streams: set[str] = field(default_factory=set)
    """Those that gained lines."""
    refused: list[str] = field(default_factory=list)


def copy_chains(source: LogFolder, target: LogFolder) -> Copied:
    """Add the sound lines that `target` lacks: all of them, or none. Both folders must be locked."""
    copied = Copied()
    ends: dict[str, Anchor] = {}
    additions: dict[str, list[bytes]] = {}
    for stream in dict.fromkeys(map(stream_of, source.names())):
        chains = {name: target.read(name) for name in target.names(stream)}
        held = {name: chain.lines for name, chain in chains.items() if chain.lines and not chain.faults}
        known = _entry_ids(chain.lines for chain in chains.values())
        for name in source.names(stream):
            lines = source.read(name).lines
            if fault := source.damage.get(name) or _rewritten(name, lines, held.values()):
                copied.refused.append(fault)
                if content := source.content(name):
                    target.set_aside(name, "refused", content)
            elif lines and not any(_last(lines) in each for each in held.values()):
                into = next((each for each in held if _last(held[each]) in lines), None)
                into = into or _free_name(name, lines, {*chains, *held})
                ends[into] = end = ends.get(into) or target.ready(into) or Anchor()
                held[into], additions[into] = lines, list(lines.values())[end.lines :]
                copied.streams.add(stream)
        copied.entries += len(_entry_ids(held.values()) - known)
    if ends:
        target.extend(ends, additions)
    return copied


def mendable(source: LogFolder, target: LogFolder) -> Iterator[tuple[str, list[bytes], bool]]:
    """Each damaged file of `target` that can be made whole, its lines, and whether its anchor proves them.

    The lines come from both folders. A file stays as it is if anything saved in it would be lost.
    """
    for name in target.names():
        chain = target.read(name)
        if not chain.faults:
            continue
        pool = {
            digest: line
            for folder in (source, target)
            for each in folder.names(stream_of(name))
            for digest, line in folder.read(each).lines.items()
        }
        anchor = target.anchors.get(name)
        end = anchor or (Anchor() if chain.faults == [NO_ANCHOR] else source.anchors.get(name))
        lines = _traced(end.hash, pool, chain.lines) if end else None
        reached = max(map(number_of, chain.lines.values()), default=0)
        if lines and len(lines) >= max(reached, 0 if anchor else target.content(name).count(b"\n")):
            yield name, lines, anchor is not None


def _traced(end: str, pool: Lines, own: Lines) -> list[bytes] | None:
    """The chain that leads to `end`, and on from there by the file's `own` lines."""
    lines, digest = [], end
    while digest != START:
        if digest not in pool:
            return None
        lines.append(pool[digest])
        digest = hash_before(lines[-1])
    lines.reverse()
    following = {hash_before(line): line for line in own.values()}
    while end in following:
        lines.append(following[end])
        end = hash_of(lines[-1])
    return lines


def _rewritten(name: str, lines: Lines, held: Iterable[Lines]) -> str | None:
    """A record saved at one instant has one hash. Two mean that a chain was edited and its hashes redone."""
    for other in held:
        theirs = {_saving(line) for digest, line in lines.items() if digest not in other}
        for digest, line in other.items() if theirs else ():
            if digest not in lines and (saving := _saving(line)) and saving in theirs:
                return f"{name}: the two logs differ on {saving[0].decode()}, so one was rewritten."
    return None


def _saving(line: bytes) -> tuple[bytes, ...] | None:
    found = _SAVING.search(line)
    return found.groups() if found else None


def _entry_ids(chains: Iterable[Lines]) -> set[bytes]:
    return {found[1] for lines in chains for line in lines.values() if (found := _ENTRY.search(line, 0, 80))}


def _last(lines: Lines) -> str:
    return next(reversed(lines))


def _free_name(name: str, lines: Lines, taken: set[str]) -> str:
    stream, terminal, _ = name.split(".")
    choices = (f"{stream}.{terminal[:8]}-{_last(lines)[:length]}.jsonl" for length in range(8, 32))
    return next(each for each in (name, *choices) if each not in taken)
