"""The order of records. On one terminal the chain gives it, whatever the clock said."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from inspections.logbook.storage.database import Record


def with_log_time(records: Iterable[Record]) -> Iterator[tuple[Record, str]]:
    """Each record with its log time: when it was saved, but never earlier than a line above it.

    The records of each chain must come together and in order, as the storage gives them.
    """
    chain, latest, latest_text = None, None, ""
    for record in records:
        text = record.get("clock_behind") or record["saved"]
        if text != latest_text or record["chain"] != chain:
            moment = datetime.fromisoformat(text)
            if latest is None or record["chain"] != chain or moment > latest:
                chain, latest, latest_text = record["chain"], moment, text
        yield record, latest_text


def oldest_first(records: Iterable[Record]) -> list[Record]:
    timed = with_log_time(records)
    ordered = sorted(timed, key=lambda each: (datetime.fromisoformat(each[1]), each[0]["n"], each[0]["id"]))
    return [record for record, _ in ordered]
