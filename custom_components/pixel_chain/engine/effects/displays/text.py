"""A text on a panel, with its icon: as large as fits, or else scrolling."""

import base64
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Final, Self, override
import zlib

import numpy as np

from ...caching import cached
from ...packing import Packed, stored_name, stored_number
from ..canvas import Canvas, Plane
from ..palettes import WHITE, Palette
from ..shapes import Floats, shared
from . import icons
from .banner import Banner, Box, lay_out, make_banner
from .display import Display
from .font import SMALL, Bitmap
from .image import Image
from .lettering import Glyphs
from .lines import Align, Ink, Inset, reads_leftward, set_text

MAX_CHARACTERS: Final = 1000
MIN_ROWS: Final = SMALL.rows
# Of a text in the user's font: the most letters, each a square of the most rows.
MAX_DOTS: Final = MAX_CHARACTERS * 64 * 64
MAX_COLUMNS: Final = MAX_CHARACTERS * 256

# For a text that stands: the time to look up, and to read each character.
_GLANCE_SECONDS: Final = 2.5
_SECONDS_A_CHARACTER: Final = 0.1


def _unpack_inset(packed: Any, width: int, height: int) -> Inset:
    name, left, top, rows, factor = packed
    if name not in icons.ICONS:
        raise ValueError("no icon has this name")
    rows = int(stored_number(rows, SMALL.rows, icons.ROWS))
    return Inset(
        name,
        int(stored_number(left, 0, width - 1)),
        int(stored_number(top, 0, height - 1)),
        rows,
        int(stored_number(factor, 1, height // rows)),
    )


@dataclass(frozen=True, slots=True)
class Lettering:
    """A text's bitmap in the user's font, kept so that the font can go."""

    width: int
    height: int
    deflated_bits: bytes
    insets: tuple[Inset, ...] = ()

    @classmethod
    def of(cls, bitmap: Bitmap, insets: tuple[Inset, ...] = ()) -> Self:
        """Compress a bitmap."""
        height, width = bitmap.shape
        return cls(width, height, zlib.compress(np.packbits(bitmap).tobytes()), insets)

    def pack(self) -> Packed:
        """Return the lettering as JSON values."""
        bits = base64.b64encode(self.deflated_bits).decode()
        packed: Packed = {"width": self.width, "height": self.height, "bits": bits}
        if self.insets:
            packed["emoji"] = [list(each) for each in self.insets]
        return packed

    @classmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned, or raise one of `ODD_DATA`."""
        width = int(stored_number(packed["width"], 1, MAX_DOTS))
        height = int(stored_number(packed["height"], 1, MAX_DOTS // width))
        stored_number(len(emoji := packed.get("emoji", ())), 0, MAX_CHARACTERS)
        insets = tuple(_unpack_inset(each, width, height) for each in emoji)
        # Emoji do not overlap, which bounds the work of drawing them.
        stored_number(sum(e.rows * e.factor**2 for e in insets), 0, width * height)
        lettering = cls(width, height, base64.b64decode(packed["bits"]), insets)
        # It raises if the bits are too few.
        lettering.bits()
        return lettering

    def bits(self) -> bytes:
        """Return the dots, eight to a byte. Raise `ValueError` if some are missing."""
        size = -(-self.width * self.height // 8)
        bits = zlib.decompressobj().decompress(self.deflated_bits, size)
        if len(bits) < size:
            raise ValueError("too few bits")
        return bits

    def bitmap(self) -> Bitmap:
        """Decompress the bitmap."""
        packed = np.frombuffer(self.bits(), np.uint8)
        dots = np.unpackbits(packed, count=self.width * self.height)
        return dots.reshape(self.height, self.width).view(np.bool_)


@dataclass(frozen=True, slots=True)
class Text(Display):
    """Words in white, for the light's colour to tint.

    A subclass whose words come from a reading overrides `written`.
    """

    effect: ClassVar[str] = "text"
    text: str = ""
    # None for the built-in font.
    lettering: Lettering | None = None
    # The letters are dark, and all around them is lit.
    cut_out: bool = False
    # A built-in icon's name, or an image. Empty to leave out a reading's own icon.
    icon: str | Image | None = None
    align: Align = Align.CENTER
    # The effect behind the words.
    backdrop: str | None = None
    # Its passes are counted, so each enters only when the last has left. Not stored.
    counted: bool = False
    # Other fonts' words, from which to set lines. Not stored.
    glyphs: Glyphs | None = field(default=None, repr=False)

    def written(self, canvas: Canvas) -> Text:
        """Return the text to draw on this canvas."""
        return self

    def saying(self, text: str, icon: str | None = None) -> Text:
        """Return other words in this style, with `icon` unless one was chosen."""
        return Text(
            text,
            cut_out=self.cut_out,
            icon=icon if self.icon is None else self.icon,
            align=self.align,
            backdrop=self.backdrop,
            counted=self.counted,
            glyphs=self.glyphs,
        )

    def lettered(self, width: int, height: int) -> Lettering:
        """Set the words for a panel, in the room that the icon leaves them."""
        words = lay_out(width, height, has_icon=bool(self.icon)).words
        setter = self.glyphs.set_text if self.glyphs else set_text
        return Lettering.of(*setter(self.text, words.width, words.height, self.align))

    @property
    @override
    def label(self) -> str:
        return self.text

    def pack_style(self) -> Packed:
        """Return all but the words as JSON values. Defaults are left out."""
        style = {
            "cut_out": self.cut_out or None,
            "icon": self.icon.pack() if isinstance(self.icon, Image) else self.icon,
            "align": None if self.align is Align.CENTER else self.align.value,
            "backdrop": self.backdrop,
        }
        return {key: each for key, each in style.items() if each is not None}

    @staticmethod
    def unpack_style(packed: Any) -> dict[str, Any]:
        """Read what `pack_style` returned, as arguments for the class."""
        icon, backdrop = packed.get("icon"), packed.get("backdrop")
        if isinstance(icon, dict):
            icon = Image.unpack(icon)
        elif icon is not None and icon not in icons.ICONS:
            icon = ""
        return {
            "cut_out": "cut_out" in packed,
            "icon": icon,
            "align": Align(packed.get("align", Align.CENTER)),
            "backdrop": None if backdrop is None else stored_name(backdrop),
        }

    @override
    def pack(self) -> Packed:
        drawn = {"lettering": self.lettering.pack()} if self.lettering else {}
        return {"text": self.text} | self.pack_style() | drawn

    @classmethod
    @override
    def unpack(cls, packed: Any) -> Self:
        stored_number(len(text := stored_name(packed["text"])), 1, MAX_CHARACTERS)
        drawn = Lettering.unpack(packed["lettering"]) if "lettering" in packed else None
        return cls(text, drawn, **cls.unpack_style(packed))

    @override
    def moves(self, canvas: Canvas) -> bool:
        if (plane := canvas.plane) is None:
            return False
        scrolls = self.written(canvas).banner_on(plane).pace != 0
        return scrolls or (isinstance(self.icon, Image) and self.icon.moves(canvas))

    @override
    def seconds_for(self, canvas: Canvas, passes: int, rate: float) -> float:
        assert canvas.plane is not None
        text = self.written(canvas)
        banner = text.banner_on(canvas.plane)
        if not (pace := abs(banner.pace) * rate):
            return passes * (_GLANCE_SECONDS + _SECONDS_A_CHARACTER * len(text.text))
        return ((passes - 1) * banner.period + banner.travel) / pace

    @override
    def draw(self, canvas: Canvas, time: float, colors: Palette) -> Floats:
        plane = canvas.plane
        assert plane is not None
        if self.cut_out and self.backdrop:
            return np.zeros((1, 1), np.float32)
        shown = self.written(canvas).banner_on(plane).letters(plane, time)
        return (shown != self.cut_out).astype(np.float32)[np.newaxis]

    @property
    def has_own_colors(self) -> bool:
        """Whether `own_colors_on` may draw anything."""
        emoji = any(map(icons.icon_of, set(self.text)))
        return bool(self.icon or self.backdrop or self.sources or emoji)

    def own_colors_on(self, canvas: Canvas, time: float) -> Floats:
        """Return the icon and the emoji, which the light's colour does not tint.

        After red, green and blue comes the share of `backdrop` that shows.
        """
        plane = canvas.plane
        assert plane is not None
        text = self.written(canvas)
        banner = text.banner_on(plane)
        drawn = banner.around_letters(plane, time)
        if self.cut_out:
            drawn[3] = drawn[3] > 0
        if text.icon:
            pixels, cells = banner.icon_cells(plane, time)
            icon = _icon(text.icon, banner.layout.icon, time).take(cells, axis=1)
            drawn[:3, pixels] = icon
            drawn[3, pixels] *= ~icon.any(axis=0)
        return drawn

    def banner_on(self, plane: Plane) -> Banner:
        """Return the words as they are set and placed on a panel."""
        # Not keyed by the text itself, whose icon may hold many frames.
        return _banner(
            self.text,
            self.lettering or self.glyphs,
            self.align,
            (bool(self.icon), bool(self.backdrop), self.counted),
            plane.width,
            plane.height,
        )


def image_of(display: Display | None) -> Image | None:
    """Return a display that is an image, or else a text's icon that is one."""
    shown = display.icon if isinstance(display, Text) else display
    return shown if isinstance(shown, Image) else None


def with_image(display: Display, image: Image) -> Display:
    """Return a display with another image in the place of its `image_of`."""
    return replace(display, icon=image) if isinstance(display, Text) else image


@cached(megabytes=16)
def _banner(  # noqa: PLR0917 - they are the cache's key
    text: str,
    font: Lettering | Glyphs | None,
    align: Align,
    traits: tuple[bool, bool, bool],
    width: int,
    height: int,
) -> Banner:
    has_icon, outline, apart = traits
    layout = lay_out(width, height, has_icon=has_icon)
    if isinstance(font, Lettering):
        ink = Ink(font.bitmap(), font.insets)
    else:
        setter = font.set_text if font else set_text
        ink = setter(text, layout.words.width, layout.words.height, align)
    return make_banner(
        ink, layout, align, leftward=reads_leftward(text), outline=outline, apart=apart
    )


def _icon(icon: str | Image, box: Box, time: float) -> Floats:
    """Return an icon's red, green and blue, for a box's cells, row by row."""
    if isinstance(icon, str):
        return _built_in_icon(icon, box.width, box.height)
    canvas = _icon_canvas(box.width, box.height)
    return np.broadcast_to(icon.draw(canvas, time, WHITE), (3, canvas.count))


@cached(megabytes=4)
def _icon_canvas(width: int, height: int) -> Canvas:
    return Canvas(width * height, plane=Plane.filled(width, height))


@cached(megabytes=4)
def _built_in_icon(name: str, width: int, height: int) -> Floats:
    # A panel may have become lower than text needs.
    icon = icons.sized(name, max(height, SMALL.rows))[:height]
    rows, columns, _ = icon.shape
    box = np.zeros((height, width, 3), np.float32)
    box[(height - rows) // 2 :, (width - columns) // 2 :][:rows, :columns] = icon / 255
    return shared(box.reshape(-1, 3).T.copy())
