"""An entry in words, the same on the screen, in a spreadsheet and on paper."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from inspections.logbook.dates import shown
from inspections.logbook.entries import Entry
from inspections.logbook.records import Signature
from srm_data.core.answers import Answer
from srm_data.core.sides import Side
from srm_data.core.words import counted
from srm_data.units import Quantity
from srm_data.units._display import shown_in


def as_cell(typed: Any) -> str:
    """An input as it was typed, in the form that a sheet's cell or a form's field takes."""
    if isinstance(typed, list):
        return "; ".join(map(as_cell, typed))
    return ("yes" if typed else "no") if isinstance(typed, bool) else str(typed)


def readings(entry: Entry) -> str:
    """Such as "measured 0.189; 0.190, structure steel"."""
    inputs = entry.detail.inputs.items()
    shown_ones = ((name, each) for name, each in inputs if name != "part" and (name, each) != ("units", "in"))
    return ", ".join(f"{name} {as_cell(typed)}" for name, typed in shown_ones)


def limits(entry: Entry) -> str:
    """The plain values of the answer, such as "hole min 0.187 in, hole max 0.190 in, fit transition"."""
    with shown_in(entry.answer.units):
        values = entry.answer.values.items()
        plain = ((name, each) for name, each in values if not isinstance(each, Mapping | list))
        return ", ".join(_limit(name, each, entry.answer.sides.get(name)) for name, each in plain)


def _limit(name: str, value: Any, side: Side | None) -> str:
    text = format(value, side or "") if isinstance(value, Quantity) else as_cell(value)
    return f"{name.replace('_', ' ')} {text}"


def packs(entry: Entry) -> str:
    return "; ".join(entry.detail.packs)


def signature(record: Signature) -> str:
    certificate = f"{record.certificate_kind} {record.certificate}"
    return f"{record.by}, {record.name}, {certificate}, {shown(record.saved)}"


def closure(entry: Entry) -> str:
    record = entry.closed_by
    if record is None:
        return ""
    if record.rework:
        who = f"the ACCEPT in {record.cure}"
    elif record.cure:
        who = f"{record.by}, with the ACCEPT in {record.cure}"
    else:
        who = record.by
    return f"by {who}, {shown(record.saved)}: {record.reason}"


def rework_cure_in(closure_text: str) -> str:
    """The id in what `closure` wrote for rework. Format 1 gave no reason, and its word is not taken."""
    found = re.match(r"by the ACCEPT in ([0-9A-Z-]{13}), [-+0-9: ]+: \S", closure_text)
    return found[1] if found else ""


def clock_remark(entry: Entry) -> str:
    log_time = entry.clock_behind
    return f"It was behind the log, which had reached {shown(log_time)}." if log_time else ""


def reopened_warning(count: int) -> str:
    return f"{counted(count, 'item')} reopened. An earlier release took a later ACCEPT as the cure."


def correction(entry: Entry) -> str:
    if not entry.supersedes:
        return ""
    earlier = f"{', '.join(entry.supersedes)} ({', '.join(entry.earlier_by)})"
    return f"of {earlier}, by {entry.by}, {shown(entry.saved)}: {entry.reason}"


def described(entry: Entry, versions: Sequence[Entry] = ()) -> Answer:
    """The whole entry and its other `versions`, as an answer that any screen can lay out."""
    recorded = entry.answer
    facts = {
        "Entry": entry.id,
        "Verdict": entry.verdict.upper() + (f" ({entry.state})" if entry.state else ""),
        "Finding": " ".join(recorded.reasons),
        "Next": " ".join(recorded.next_steps),
        **standing(entry),
        "When": shown(entry.when),
        "Aircraft": entry.aircraft,
        "Location": entry.place,
        "Work order": entry.work_order,
        "By": entry.by,
        "Tool": entry.tool,
        "Check": f"{entry.check} {entry.part}".strip(),
        "Typed": readings(entry),
    }
    more = {
        "Pack": packs(entry),
        "Note": entry.note,
        "Imported": entry.detail.imported_from,
        "History": [
            _version(*pair) for pair in zip([None, *versions], versions, strict=False) if versions[1:]
        ],
    }
    values = {**facts, **recorded.values, **more}
    return replace(recorded, status="ok", values=values, reasons=(), next_steps=(), picture=())


def _version(before: Entry | None, entry: Entry) -> str:
    """Such as "K7M2QX-4D9TBA REJECT (superseded), TECH-01, 2026-11-13 09:30 +02:00: measured 0.192."."""
    now, then = _facts(entry), _facts(before) if before else {}
    changed = (
        f"{name} {now.get(name) or 'left off'}" for name in then | now if now.get(name) != then.get(name)
    )
    what = ", ".join(changed) if before else readings(entry)
    start = (
        f"{entry.id} {entry.verdict.upper()} ({entry.state or 'current'}), {entry.by}, {shown(entry.saved)}"
    )
    return f"{start}: {what or 'no change'}. {entry.reason}".strip()


def _facts(entry: Entry) -> dict[str, str]:
    facts = {
        name: getattr(entry, name)
        for name in ("aircraft", "location", "number", "work_order", "tool", "note")
    }
    facts |= {"date": shown(entry.when), "units": "in"}
    return {name.replace("_", " "): as_cell(each) for name, each in {**facts, **entry.detail.inputs}.items()}


def standing(entry: Entry) -> dict[str, str]:
    """What has happened to an entry since the inspection, by label."""
    facts = {
        "Correction": correction(entry),
        "Superseded": entry.superseded_by and f"by {', '.join(entry.superseded_by)}",
        "In conflict": entry.rivals and f"with {', '.join(entry.rivals)}",
        "Closed": closure(entry),
        "Reopened": entry.reopened,
        "Clock": clock_remark(entry),
        "Signed": "; ".join(map(signature, entry.signatures)),
    }
    return {label: str(text) for label, text in facts.items() if text}
