"""Dates and times: the clock, how they are shown, and how typed ones are read."""

import re
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import Literal

from srm_data.errors import InputError

Moment = date | datetime
"""When an inspection was made: a date alone, or a date and time with its zone."""
DateOrder = Literal["day-first", "month-first"]

_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_TIME_OF_DAY = re.compile(
    r"(?:,? (?:at )?|t)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap])?(?:\.?m\.?)? ?"
    r"(z|utc|gmt)? ?([-+]\d\d(?::?\d\d)?)?$"
)
_SERIAL_WITH_TIME = re.compile(r"([345][0-9]{4})[.,]([0-9]+)")
_SPREADSHEET_EPOCH = date(1899, 12, 30)
_MIDNIGHT = time.min
_combine = datetime.combine  # Every entry of a search needs it twice, so it is looked up only once.
_YEARS = range(1950, 2100)


class AmbiguousDateError(InputError):
    """The day and the month could be either way round."""


def now() -> datetime:
    """The time on this terminal's clock, with its zone."""
    return datetime.now().astimezone()


def day_of(moment: Moment) -> date:
    """The date in the zone where it was recorded."""
    return moment.date() if isinstance(moment, datetime) else moment


def wall_time(moment: Moment) -> datetime:
    """What a clock showed where it was recorded, with no zone. A date alone gives its midnight."""
    return _combine(moment, moment.time() if isinstance(moment, datetime) else _MIDNIGHT)


def is_same_moment(one: Moment, other: Moment) -> bool:
    """Stricter than `==`, for which one instant is equal in all zones although its date can differ."""
    return one == other and wall_time(one) == wall_time(other)


def is_future(moment: Moment) -> bool:
    """Tomorrow does not count, because it has already started in zones to the east."""
    return day_of(moment) > date.today() + timedelta(1)


def shown(moment: Moment) -> str:
    """In the zone where it was recorded, wherever it is read.

    >>> shown(datetime.fromisoformat("2026-11-13T23:30:12+02:00")), shown(date(2026, 11, 13))
    ('2026-11-13 23:30 +02:00', '2026-11-13')
    """
    if not isinstance(moment, datetime):
        return moment.isoformat()
    offset = moment.strftime("%z")
    return f"{moment:%Y-%m-%d %H:%M} {offset[:3]}:{offset[3:5]}"


def read_day(typed: str, field: str) -> date:
    """The date in an option."""
    try:
        return day_of(read_moment(typed))
    except InputError as fault:
        raise InputError(str(fault), field) from None


@lru_cache(maxsize=4096)
def read_moment(typed: str | date, order: DateOrder | None = None) -> Moment:
    """Read any date that has only one meaning. A time with no zone is in this terminal's zone.

    >>> {read_moment(typed) for typed in ("13.11.2026", "11/13/26", "Fri, 13 Nov 2026", "46339")}
    {datetime.date(2026, 11, 13)}
    """
    text = typed if isinstance(typed, str) else typed.isoformat()
    words = _WEEKDAY.sub("", " ".join(text[:80].lower().split()))
    clock = _TIME_OF_DAY.search(words)
    if serial := _SERIAL_WITH_TIME.fullmatch(words):
        seconds = round(float(f"{serial[1]}.{serial[2]}") * 86400)
        return read_moment(datetime.combine(_SPREADSHEET_EPOCH, time()) + timedelta(seconds=seconds))
    candidates = _possible_days(words[: clock.start()] if clock else words)
    days = {day for day_order, day in candidates if not order or day_order in ("", order)}
    if len(days) > 1:
        one, other = (f"{day.day} {_MONTHS[day.month - 1].title()} {day.year}" for day in sorted(days)[:2])
        raise AmbiguousDateError(f"'{text}' could be {one} or {other}. Write it as {min(days)}.", "date")
    try:
        (day,) = days
        return _with_time(day, clock) if clock else day
    except (ValueError, OverflowError, OSError):
        kind = f"a {order} date" if order else "a date"
        raise InputError(
            f"'{text[:40]}' is not {kind}. Write a date like this: 2026-11-13.", "date"
        ) from None


def _possible_days(words: str) -> list[tuple[str, date]]:
    """Each real date that `words` could be, with the order that gives it, or a blank order."""
    if re.fullmatch(r"[345][0-9]{4}\.?", words):
        return [("", _SPREADSHEET_EPOCH + timedelta(int(float(words))))]
    if re.fullmatch(r"(19|20)[0-9]{6}", words):
        words = f"{words[:4]}-{words[4:6]}-{words[6:]}"
    if not re.fullmatch(r"[a-z0-9 ,./-]+", words):
        return []
    parts = re.findall(r"[0-9]+|[a-z]+", re.sub(r"(?<=[0-9])(st|nd|rd|th)\b| of\b", "", words))
    if len(parts) != 3:
        return []
    return [(order, day) for order, *fields in _arrangements(*parts) if (day := _valid_date(*fields))]


def _arrangements(first: str, second: str, third: str) -> list[tuple[str, str, str, str]]:
    """Each way to read three parts, as (order, year, month, day)."""
    if len(first) == 4 and first.isdigit():
        return [("", first, second, third)]
    if first.isalpha():
        return [("", third, first, second)]
    if second.isalpha():
        return [("", third, second, first)]
    return [("day-first", third, second, first), ("month-first", third, first, second)]


def _valid_date(year: str, month: str, day: str) -> date | None:
    try:
        full_year = _full_year(year)
        return date(full_year, _month_number(month), int(day)) if full_year in _YEARS else None
    except (ValueError, OverflowError):
        return None


def _full_year(year: str) -> int:
    if len(year) != 2:
        return int(year)
    return int(year) + (2000 if int(year) < 70 else 1900)


def _month_number(month: str) -> int:
    for number, name in enumerate(_MONTHS, 1):
        if len(month) > 2 and name.startswith(month):
            return number
    return int(month)


def _with_time(day: date, clock: re.Match[str]) -> Moment:
    hour, minute, second, am_or_pm, named_zone, offset = clock.groups()
    of_day = time(_hour_of_24(int(hour), am_or_pm), int(minute), int(second or 0))
    if offset or named_zone:
        return datetime.fromisoformat(f"{day}T{of_day}{offset or 'Z'}")
    if of_day == _MIDNIGHT:
        return day  # Spreadsheets and databases write a date alone as its midnight.
    return datetime.combine(day, of_day).astimezone()


def _hour_of_24(hour: int, am_or_pm: str | None) -> int:
    if not am_or_pm:
        return hour
    if not 1 <= hour <= 12:
        raise ValueError(hour)
    return hour % 12 + (12 if am_or_pm == "p" else 0)
