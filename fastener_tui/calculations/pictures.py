"""Results drawn in text, within 76 columns and readable without color."""

import math
from collections.abc import Sequence
from fractions import Fraction

from fastener_tui.strength import GroupResult, JointDiagram, JointResult, LimitCheck, LoadShare
from srm_data.core.answers import PICTURE_WIDTH
from srm_data.units import Force, Stress

_GOVERNS = " < governs"
_ARROWS = "→↗↑↖←↙↓↘"
_MOST_DRAWN = 40


class _Canvas:
    """Rows count upward. A character is about twice as tall as it is wide."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], str] = {}

    def write(self, column: int, row: int, text: str) -> None:
        self._cells |= {(place, row): letter for place, letter in enumerate(text, column)}

    def is_free(self, column: int, row: int, text: str) -> bool:
        return not any((column + place, row) in self._cells for place in range(-1, len(text) + 1))

    def line(self, start: tuple[float, float], end: tuple[float, float], mark: str) -> None:
        steps = max(1, round(max(abs(b - a) for a, b in zip(start, end, strict=True))))
        for step in range(steps + 1):
            column, row = (round(a + (b - a) * step / steps) for a, b in zip(start, end, strict=True))
            self.write(column, row, mark)

    def circle(self, center: float, radius: float, mark: str) -> None:
        for degrees in range(0, 360, 3):
            angle = math.radians(degrees)
            self.write(round(center + radius * math.cos(angle)), round(radius * math.sin(angle) / 2), mark)

    def lines(self) -> list[str]:
        columns, rows = zip(*self._cells, strict=True)
        across = range(min(columns), max(columns) + 1)[:PICTURE_WIDTH]
        return [
            "".join(self._cells.get((column, row), " ") for column in across).rstrip()
            for row in range(max(rows), min(rows) - 1, -1)
        ]


def capacity_bars(joint: JointResult, load: Force | None) -> list[str]:
    """The capacity of each mode, with the load below them."""
    if joint.governs is None:
        return []
    rows = [(mode.title, mode.capacity) for mode in joint.modes if mode.capacity]
    if load:
        rows.append(("load", load))
    longest = max(force for _, force in rows)
    return _bars([(title, force / longest, str(force)) for title, force in rows], joint.governs.title)


def usage_bars(checks: Sequence[LimitCheck], governs: LimitCheck) -> list[str]:
    """How much of each limit is used."""
    full = max(Fraction(1), governs.usage)
    rows = [(check.title, check.usage / full, f"{math.ceil(check.usage * 100)}% used") for check in checks]
    return _bars(rows, governs.title)


def _bars(rows: Sequence[tuple[str, Fraction, str]], governs: str) -> list[str]:
    left, right = (max(len(str(row[place])) for row in rows) for place in (0, 2))
    room = max(1, min(30, PICTURE_WIDTH - left - right - len(_GOVERNS) - 2))
    lines = []
    for title, share, text in rows:
        bar = ("░" if title == "load" else "█") * max(1, round(share * room))
        lines.append(f"{title:<{left}} {bar:<{room}} {text:>{right}}{_GOVERNS if title == governs else ''}")
    return [line[:PICTURE_WIDTH] for line in lines]


def group_plan(group: GroupResult) -> list[str]:
    """Each fastener at its position, with its number and force. Empty if the labels overlap."""
    if len(group.shares) > _MOST_DRAWN:
        return []
    for most_rows, with_forces in ((4, True), (6, True), (8, True), (14, True), (14, False)):
        if canvas := _draw_group(group, most_rows, with_forces=with_forces):
            return [*canvas.lines(), "● has the highest load. Each arrow shows the direction of the load."]
    return []


def _draw_group(group: GroupResult, most_rows: int, *, with_forces: bool) -> _Canvas | None:
    """`None` if two labels would touch at this size."""
    xs = [float(share.x.value) for share in group.shares]
    ys = [float(share.y.value) for share in group.shares]
    room_and_extent = ((56, max(xs) - min(xs)), (2 * most_rows, max(ys) - min(ys)))
    scale = min((room / extent for room, extent in room_and_extent if extent), default=0)
    canvas = _Canvas()
    for number, (share, x, y) in enumerate(zip(group.shares, xs, ys, strict=True), 1):
        place = round((x - min(xs)) * scale), round((y - min(ys)) * scale / 2)
        mark = "●" if share.force == group.worst.force else "○"
        text = f"{mark}{number}{_arrow(share)}"
        if with_forces:
            text += f" {share.force:bare}"
        if not canvas.is_free(*place, text):
            return None
        canvas.write(*place, text)
    return canvas


def _arrow(share: LoadShare) -> str:
    if not share.force.value:
        return ""
    return _ARROWS[round(math.atan2(share.fy.value, share.fx.value) / (math.pi / 4)) % len(_ARROWS)]


def mohr_circles(principal: tuple[Stress, Stress, Stress]) -> list[str]:
    """The three circles on the axis of normal stress; empty if they are only a point."""
    s1, s2, s3 = principal
    if s1 == s3:
        return []
    span = 24
    middle, zero = (float((stress - s3) / (s1 - s3)) * span for stress in (s2, Stress(0)))
    canvas = _Canvas()
    for start, end in ((0, middle), (middle, span)):
        if 4 <= end - start <= span - 4:
            canvas.circle((start + end) / 2, (end - start) / 2, "·")
    if -3 <= zero <= span + 3:
        canvas.line((zero, -span / 4), (zero, span / 4), "│")
        canvas.write(round(zero), span // 4 + 1, "0")
    canvas.circle(span / 2, span / 2, "*")
    canvas.write(-4, 0, "─" * (span + 8) + ">")
    for place, mark in ((middle, "2"), (0, "3"), (span, "1")):
        canvas.write(round(place), 0, mark)
    notes = (
        "Mohr's circles",
        f"1: s1 = {s1}",
        f"2: s2 = {s2}",
        f"3: s3 = {s3}",
        f"max shear {(s1 - s3) / 2}",
    )
    for row, note in enumerate(notes):
        canvas.write(span + 8, 2 - row, note)
    return canvas.lines()


def joint_diagram(preload: Force, diagram: JointDiagram) -> list[str]:
    """Force against stretch. The bolt's line rises, the parts' line falls, and the load is between them."""
    wide, tall = 44, 10
    meet = float(preload / diagram.opening_load)
    opened = diagram.load > diagram.opening_load
    clamp_lost = float(1 - diagram.clamp_force / preload)
    working = meet * float(diagram.bolt_force / preload) if opened else meet + (1 - meet) * clamp_lost
    across = wide / max(1, working)
    top, middle, low = (
        float(force / diagram.bolt_force) * tall
        for force in (diagram.bolt_force, preload, diagram.clamp_force)
    )
    canvas = _Canvas()
    canvas.line((-1, 0), (-1, tall), "│")
    canvas.write(-1, 0, "└" + "─" * (wide + 2))
    canvas.line((0, 0), (meet * across, middle), "/")
    canvas.line((meet * across, middle), (working * across, top), "/")
    canvas.line((meet * across, middle), (across, 0), "\\")
    canvas.line((working * across, low), (working * across, top), "█")
    canvas.write(round(meet * across), round(middle), "●")
    notes = (
        "Joint diagram",
        f"/ bolt {diagram.bolt_force}",
        f"● preload {preload}",
        f"█ load {diagram.load}",
        f"\\ clamp left {diagram.clamp_force}",
    )
    for row, note in enumerate(notes):
        canvas.write(wide + 4, tall - row, note)
    return [*canvas.lines(), "force against stretch"]
