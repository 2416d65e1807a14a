"""Copying one log folder's chains into another, and repairing damaged chains from a copy.

Chains are matched by their content, never by name: after a home folder is copied, two terminals use one name.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from inspections.logbook.storage.chain import START, Anchor, Chain, hash_before, hash_of, number_of
from inspections.logbook.storage.folder import NO_ANCHOR, LogFolder, stream_of

Lines = dict[str, bytes]
"""A chain's lines by hash, in order."""

_ENTRY_ID = re.compile(rb'"kind":"entry","id":"([^"]+)"')
_ID_AND_TIME = re.compile(rb'"id":"([^"]+)".*?"saved":"([^"]+)"')


@dataclass
class Copied:
    entries: int = 0
    streams: set[str] = field(default_factory=set)
    """The streams that got new lines."""
    refused: list[str] = field(default_factory=list)


class RepairedChain(NamedTuple):
    name: str
    lines: list[bytes]
    has_anchor: bool
    """Whether the file still has its own anchor, which proves that these are its lines."""


def copy_chains(source: LogFolder, target: LogFolder) -> Copied:
    """Add the intact lines that `target` does not have: all of them, or none. Both folders must be locked."""
    copy = _Copy(source, target)
    for stream in dict.fromkeys(map(stream_of, source.names())):
        copy.plan_stream(stream)
    if copy.ends:
        target.extend(copy.ends, copy.additions)
    return copy.result


class _Copy:
    """Collects the lines to add to each file, so that one write can save them all."""

    def __init__(self, source: LogFolder, target: LogFolder) -> None:
        self._source = source
        self._target = target
        self.ends: dict[str, Anchor] = {}
        self.additions: dict[str, list[bytes]] = {}
        self.result = Copied()

    def plan_stream(self, stream: str) -> None:
        chains = {name: self._target.read(name) for name in self._target.names(stream)}
        ids_before = _entry_ids(chain.lines for chain in chains.values())
        # The target's intact chains, as they will be after the copy.
        planned = {name: chain.lines for name, chain in chains.items() if chain.lines and not chain.faults}
        for name in self._source.names(stream):
            lines = self._source.read(name).lines
            fault = self._source.damage.get(name) or _rewrite_fault(name, lines, planned.values())
            if fault:
                self._refuse(name, fault)
            elif _has_new_lines(lines, planned.values()):
                destination = _chain_continued_by(lines, planned)
                destination = destination or _unused_name(name, lines, {*chains, *planned})
                planned[destination] = lines
                self._plan_file(destination, lines)
        self.result.entries += len(_entry_ids(planned.values()) - ids_before)

    def _refuse(self, name: str, fault: str) -> None:
        self.result.refused.append(fault)
        if content := self._source.content(name):
            self._target.set_aside(name, "refused", content)

    def _plan_file(self, name: str, lines: Lines) -> None:
        if name not in self.ends:
            self.ends[name] = self._target.prepare_to_append(name) or Anchor()
        self.additions[name] = list(lines.values())[self.ends[name].lines :]
        self.result.streams.add(stream_of(name))


def _has_new_lines(lines: Lines, chains: Iterable[Lines]) -> bool:
    return bool(lines) and not any(_last_hash(lines) in chain for chain in chains)


def _chain_continued_by(lines: Lines, chains: Mapping[str, Lines]) -> str | None:
    return next((name for name, chain in chains.items() if _last_hash(chain) in lines), None)


def _unused_name(name: str, lines: Lines, used: set[str]) -> str:
    stream, terminal, _ = name.split(".")
    choices = (f"{stream}.{terminal[:8]}-{_last_hash(lines)[:length]}.jsonl" for length in range(8, 32))
    return next(choice for choice in (name, *choices) if choice not in used)


def _rewrite_fault(name: str, lines: Lines, chains: Iterable[Lines]) -> str | None:
    """A record saved at one instant has one hash. Two mean that a chain was edited and hashed again."""
    for chain in chains:
        only_in_source = {_id_and_time(line) for digest, line in lines.items() if digest not in chain}
        if not only_in_source:
            continue
        only_in_target = (_id_and_time(line) for digest, line in chain.items() if digest not in lines)
        for record in only_in_target:
            if record and record in only_in_source:
                return f"{name}: record {record[0].decode()} differs in the two logs, so one was rewritten."
    return None


def _id_and_time(line: bytes) -> tuple[bytes, ...] | None:
    match = _ID_AND_TIME.search(line)
    return match.groups() if match else None


def _entry_ids(chains: Iterable[Lines]) -> set[bytes]:
    matches = (_ENTRY_ID.search(line, 0, 80) for lines in chains for line in lines.values())
    return {match[1] for match in matches if match}


def _last_hash(lines: Lines) -> str:
    return next(reversed(lines))


def repairable_chains(source: LogFolder, target: LogFolder) -> Iterator[RepairedChain]:
    """Each damaged file of `target` that the lines of the two folders can make complete again.

    A file is left out if the repair would lose anything that was saved in it.
    """
    for name in target.names():
        chain = target.read(name)
        if not chain.faults:
            continue
        intact_lines = _intact_lines(stream_of(name), source, target)
        anchor = target.anchors.get(name)
        end = anchor or _end_without_an_anchor(name, chain, source)
        if end is None:
            continue
        lines = _rebuilt(end.hash, intact_lines, chain.lines)
        lines_needed = max(map(number_of, chain.lines.values()), default=0)
        if anchor is None:
            lines_needed = max(lines_needed, target.content(name).count(b"\n"))
        if lines and len(lines) >= lines_needed:
            yield RepairedChain(name, lines, has_anchor=anchor is not None)


def _intact_lines(stream: str, *folders: LogFolder) -> Lines:
    lines: Lines = {}
    for folder in folders:
        for name in folder.names(stream):
            lines |= folder.read(name).lines
    return lines


def _end_without_an_anchor(name: str, chain: Chain, source: LogFolder) -> Anchor | None:
    """If only the anchor is lost, the file's own lines are enough. If not, use the anchor in the copy."""
    return Anchor() if chain.faults == [NO_ANCHOR] else source.anchors.get(name)


def _rebuilt(end: str, intact_lines: Lines, own_lines: Lines) -> list[bytes] | None:
    """The chain that leads to the hash `end`, and then those of `own_lines` that follow it."""
    lines, digest = [], end
    while digest != START:
        if digest not in intact_lines:
            return None
        lines.append(intact_lines[digest])
        digest = hash_before(lines[-1])
    lines.reverse()
    following = {hash_before(line): line for line in own_lines.values()}
    while end in following:
        lines.append(following[end])
        end = hash_of(lines[-1])
    return lines
