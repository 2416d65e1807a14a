"""One fastener, as far as its number and the technician describe it."""

from fractions import Fraction
from typing import Literal, NamedTuple, get_args

from srm_data.catalog.numbering import NUMBERINGS
from srm_data.core.citations import Citation
from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError
from srm_data.tables import fact, table
from srm_data.tables.model import key
from srm_data.units import Length

Family = Literal[
    "solid-rivet",
    "blind-rivet",
    "blind-bolt",
    "lockbolt",
    "hex-drive",
    "bolt",
    "radius-lead-in",
    "taper-shank",
    "hollow-ended",
]
Head = Literal["protruding", "flush"]
Metal = Literal["aluminum", "alloy-steel", "cres", "titanium"]
"""What a lockbolt or hex-drive bolt may be made of, as it is typed."""

FAMILIES: tuple[Family, ...] = get_args(Family)
RIVETS = ("solid-rivet", "blind-rivet", "hollow-ended")
BOLTS = tuple(family for family in FAMILIES if family not in RIVETS)
COLLARED = ("lockbolt", "hex-drive")
IN_STEPS = ("radius-lead-in", "taper-shank")
"""The families whose oversizes are named first, second and third, and not in 64ths."""
OVERSIZE_AMOUNTS = {"": 0, "1/64": 1, "1/32": 2, "3/64": 3}
"""What the series table's `oversize` column may hold, with each in 64ths."""
OVERSIZE_LETTERS = {"X": 1, "Y": 2}
"""The letters that can end a bolt's number, with each in 64ths."""
METALS = tuple(metal.replace("-", " ") for metal in get_args(Metal))

_NOUNS = {
    "hex-drive": "hex-drive bolt",
    "radius-lead-in": "70° lead-in bolt",
    "taper-shank": "taper shank bolt",
    "hollow-ended": "hollow-ended rivet",
}
_STEPS = ("standard", "first", "second", "third")


class Part(NamedTuple):
    """A blank or `None` is an unknown fact. `diameter` and `head` raise a request for theirs if unknown."""

    number: str
    """As typed, in upper case and without spaces. If only a family was typed, its name."""
    family: Family
    series: str = ""
    """The name in the series table, such as BACB30MY or NAS6603-NAS6620."""
    known_diameter: Length | None = None
    known_head: Head | None = None
    dash: Fraction | None = None
    """The length of a solid rivet, or the grip of any other fastener, in 16ths."""
    oversize: int = 0
    """In 64ths; for 70° and taper shank bolts, in steps."""
    code: str = ""
    """A rivet's alloy code, or a bolt's finish letter."""
    tail: str = ""
    material: str = ""
    """aluminum, monel, alloy steel, cres or titanium."""
    loading: str = ""
    """shear or tension: the load that its type is made for."""
    style: str = ""
    numbering: str = "ask"
    source: Citation = Citation("")
    oversize_letter: str = ""
    """The X or Y in `number`. It is blank if the oversize comes from the series or from the technician."""

    @property
    def diameter(self) -> Length:
        """Nominal. No. 10 counts as 3/16, and No. 8 as 5/32, as in the tables."""
        if self.known_diameter is not None:
            return self.known_diameter
        request = f"Enter the diameter of {self.name}, such as 3/16."
        if self.series and self.numbering == "ask":
            request += " We cannot confirm how this series writes its size."
        elif self.series:
            request += " The part number is not complete."
        raise MissingFactError(request, "diameter")

    @property
    def head(self) -> Head:
        if self.known_head is None:
            raise MissingFactError(f"Is the head of {self.name} protruding or flush?", "head")
        return self.known_head

    @property
    def length(self) -> Length | None:
        """The length of a solid rivet, or the (greatest) grip of any other fastener."""
        return None if self.dash is None else Length(self.dash / 16)

    @property
    def noun(self) -> str:
        return _NOUNS.get(self.family, self.family.replace("-", " "))

    @property
    def name(self) -> str:
        """For the middle of a sentence: its number, or "this solid rivet" if only a family was typed."""
        return f"this {self.noun}" if self.number == self.family else self.number

    @property
    def subject(self) -> str:
        """`name`, for the start of a sentence."""
        return self.name[:1].upper() + self.name[1:]

    @property
    def oversize_name(self) -> str:
        """As the tables' columns say it: standard, 1/64 or first."""
        if self.family in IN_STEPS or not self.oversize:
            return _STEPS[self.oversize]
        return str(Fraction(self.oversize, 64))

    @property
    def description(self) -> str:
        """Such as "3/16 in titanium hex-drive bolt, protruding shear head"."""
        size = f"{self.diameter:size} in" if self.known_diameter else ""
        if self.family == "bolt" and self.loading == "tension":
            # For these bolts, "tension" is the class of the bolt and not the type of its head (Fig. 20a).
            bolt_class, head_type = self.loading, ""
        else:
            bolt_class, head_type = "", self.loading
        phrases = [f"{size} {self.material} {bolt_class} {self.noun}"]
        if self.known_head:
            phrases.append(f"{self.head} {head_type} head")
        if self.oversize:
            phrases.append(f"{self.oversize_name} oversize")
        return ", ".join(" ".join(phrase.split()) for phrase in phrases)

    @property
    def is_close_tolerance(self) -> bool:
        """Whether its series is known to be of close tolerance. Another bolt may be too."""
        return self.series in fact("series", "close tolerance")

    @property
    def takes_oversize_letters(self) -> bool:
        """Whether its series is known to write an oversize as X or Y."""
        return self.series in fact("series", "oversize letters")

    def made_of(self, metal: Metal | None) -> "Part":
        """This part in the metal that the technician named, which must not contradict its number."""
        material = metal.replace("-", " ") if metal else self.material
        if self.material not in ("", material):
            raise InputError(f"{self.subject} is made of {self.material}, not {material}.", "made_of")
        return self._replace(material=material)

    @property
    def order_number(self) -> str | None:
        """The full part number, written from the facts, or `None` if they are not enough.

        Use it after `_replace`. An oversize has a number only where the series table shows how to write it.
        """
        numbering = NUMBERINGS[self.numbering]
        if not numbering.template or self.known_diameter is None or self.dash is None:
            return None
        size = self.known_diameter.value * numbering.parts_of_inch
        if self.family == "solid-rivet":
            size += Fraction(self.oversize, 2)
        series, letter = self._series_and_letter()
        lacks_alloy = self.family in ("solid-rivet", "blind-rivet") and not self.material
        if not series or size.denominator != 1 or lacks_alloy:
            return None
        return numbering.template.format(
            series=series,
            stem=series.partition("-")[0][:-2],
            code=self.code,
            joint=self.code or "-",
            size=int(size),
            dash=float(self.dash),
            whole=int(self.dash),
            half="R5" if self.dash % 1 else "",
            tail=self.tail,
            oversize=letter,
        )

    def _series_and_letter(self) -> tuple[str, str]:
        """How the number shows the oversize. A solid rivet shows it in its size instead."""
        if not self.oversize or self.family == "solid-rivet":
            return self.series, ""
        if self.takes_oversize_letters and "{oversize}" in NUMBERINGS[self.numbering].template:
            for letter, amount in OVERSIZE_LETTERS.items():
                if amount == self.oversize:
                    return self.series, letter
        return self._oversize_series(), ""

    def _oversize_series(self) -> str:
        """The separate series for this oversize. It is blank if the series table lists none."""
        for row in table("series").rows.values():
            standard, amount = row.cells[key("same as")].text, row.cells[key("oversize")].text
            if standard.upper() == self.series and OVERSIZE_AMOUNTS.get(amount) == self.oversize:
                return row.labels[0].upper()
        return ""
