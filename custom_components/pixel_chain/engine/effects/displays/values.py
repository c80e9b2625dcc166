"""Texts whose words come from a reading: an entity's value, and the clock."""

from dataclasses import asdict, dataclass, replace
import re
from typing import Any, ClassVar, Final, Self, override

from ...packing import Packed, stored_name
from ..canvas import Canvas
from ..inputs import ClockSource, Number, WordsSource
from .text import Text

CLOCK_STYLES: Final = ("time", "date")
CLOCK_HOURS: Final = (12, 24)
# Stands in for a value that has no words.
NO_WORDS: Final = "--"
_SPACE_BEFORE_UNIT: Final = re.compile(r"(?<=\d) (?=[^\d\s]\S*$)")


def _given(fields: Packed) -> Packed:
    return {key: each for key, each in fields.items() if each not in (None, "")}


def _optional_name(packed: Any, key: str) -> str | None:
    return stored_name(packed[key]) if key in packed else None


@dataclass(frozen=True, slots=True)
class _Reported(Text):
    @override
    def written(self, canvas: Canvas) -> Text:
        [reading] = canvas.readings
        assert not isinstance(reading, Number)
        text = self.saying(reading.text or NO_WORDS, reading.icon)
        if reading.glyphs:
            text = replace(text, glyphs=reading.glyphs)
        if (plane := canvas.plane) and text.banner_on(plane).pace:
            # "-12.5 °C" stands beside its icon on 32 columns only without the space.
            tight = replace(text, text=_SPACE_BEFORE_UNIT.sub("", text.text))
            return text if tight.banner_on(plane).pace else tight
        return text


@dataclass(frozen=True, kw_only=True, slots=True)
class Value(_Reported):
    """An entity's state or attribute, with its label and its icon."""

    effect: ClassVar[str] = "value"
    source: WordsSource

    @property
    @override
    def label(self) -> str:
        return self.source.entity_id

    @override
    def pack(self) -> Packed:
        fields = asdict(self.source)
        fields = {"source": fields.pop("entity_id"), **fields}
        return {self.effect: _given(fields)} | self.pack_style()

    @classmethod
    @override
    def unpack(cls, packed: Any) -> Self:
        own = packed[cls.effect]
        source = WordsSource(
            stored_name(own["source"]),
            *(_optional_name(own, key) for key in ("attribute", "label", "font")),
        )
        return cls(source=source, **cls.unpack_style(packed))


@dataclass(frozen=True, kw_only=True, slots=True)
class Clock(_Reported):
    """The time or the date."""

    effect: ClassVar[str] = "clock"
    source: ClockSource

    @property
    @override
    def label(self) -> str:
        return self.source.style

    @override
    def pack(self) -> Packed:
        return {self.effect: _given(asdict(self.source))} | self.pack_style()

    @classmethod
    @override
    def unpack(cls, packed: Any) -> Self:
        own = packed[cls.effect]
        style, hours = own["style"], own.get("hours")
        if style not in CLOCK_STYLES or hours not in (None, *CLOCK_HOURS):
            raise ValueError("no clock has this style")
        source = ClockSource(style, hours, _optional_name(own, "font"))
        return cls(source=source, **cls.unpack_style(packed))
