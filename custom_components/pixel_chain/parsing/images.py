"""Decodes image files to a panel's frames. Call these functions in a thread."""

import base64
from collections.abc import Buffer, Callable, Iterator
from enum import StrEnum, auto
from io import BytesIO
import math
import struct
from typing import Final, override

import numpy as np
from numpy.typing import NDArray
from PIL import ExifTags, Image, ImageOps

from ..engine.effects.displays.image import MAX_CELLS, MAX_FRAMES, Reel
from ..messages import Refusal
from .files import NamedFile
from .image_headers import Header, check_tags, read_header, without_png_texts

type Size = tuple[int, int]

# These keep a decoder under 250 MB. A plain JPEG is decoded at a part of its size.
MAX_MEGAPIXELS: Final = 25
MAX_JPEG_MEGAPIXELS: Final = 80
MAX_WEBP_MEGAPIXELS: Final = 13
MAX_ANIMATED_MEGAPIXELS: Final = 5
MAX_MEGAPIXELS_IN_ALL: Final = 500
# Each row costs memory of its own. No JPEG or GIF has more.
MAX_SIDE: Final = 65_535

_MEGAPIXELS_UNFITTED: Final = 1
_DATA_MEGABYTES: Final = 6
# A JPEG with more pixels is decoded smaller, whatever the panel.
_DRAFT_PIXELS: Final = 5_000_000
_STRIP_PIXELS: Final = 250_000
_BOX: Final = Image.Resampling.BOX
# The orientations in which a photo's rows are its columns.
_SIDEWAYS: Final = (5, 6, 7, 8)
# Browsers slow such frames down, and GIFs are made for browsers.
_TOO_SHORT_MS: Final = 10
_USUAL_MS: Final = 100
_DATA_URL: Final = "data:image/png;base64,"


class Fit(StrEnum):
    """What becomes of an image that has another shape than the panel."""

    CONTAIN = auto()
    COVER = auto()
    STRETCH = auto()


class _Refusal(Refusal):
    NOT_AN_IMAGE = auto()
    TOO_MANY_PIXELS = auto()
    TOO_MANY_FRAMES = auto()
    IMAGE_TOO_LONG = auto()
    FILE_ABOVE_LIMIT = auto()


def read_image(
    file: NamedFile,
    size: Size | None,
    fit: Fit = Fit.CONTAIN,
    reserve: Callable[[int], None] | None = None,
) -> Reel:
    """Return an image's frames at a panel's width and height, or else at its own.

    `reserve` is told the cells of all frames before any is decoded, and may refuse.
    """
    try:
        header = _checked_header(file, unfitted=size is None)
        size = size or (header.width, header.height)
        content = BytesIO(without_png_texts(file.content))
        with Image.open(content, formats=[header.format]) as image:
            numbers = _frame_numbers(file, image, header, size)
            if reserve:
                reserve(len(numbers) * size[0] * size[1])
            reel = _decode(image, numbers, size, fit)
    except (Image.DecompressionBombError, Image.DecompressionBombWarning) as error:
        raise file.refusal(_Refusal.TOO_MANY_PIXELS, max=MAX_MEGAPIXELS) from error
    except (
        ArithmeticError,
        EOFError,
        LookupError,
        OSError,
        SyntaxError,
        TypeError,
        ValueError,
        struct.error,
    ) as error:
        raise file.refusal(_Refusal.NOT_AN_IMAGE) from error
    # Worked out here, and not in the event loop.
    assert reel.digest
    return reel


def _most_megapixels(header: Header, file_bytes: int) -> int:
    if header.frames > 1:
        return MAX_ANIMATED_MEGAPIXELS
    if header.format == "JPEG":
        held = header.held_channels
        return MAX_MEGAPIXELS * 3 // max(held, 3) if held else MAX_JPEG_MEGAPIXELS
    if header.format == "WEBP":
        # Its decoder copies the file, and takes 16 bytes a pixel.
        return MAX_WEBP_MEGAPIXELS - (2 if file_bytes > 16 << 20 else 0)
    return MAX_MEGAPIXELS


def _checked_header(file: NamedFile, *, unfitted: bool) -> Header:
    header = read_header(file.content)
    megapixels = (
        _MEGAPIXELS_UNFITTED
        if unfitted
        else _most_megapixels(header, len(file.content))
    )
    if header.width * header.height > megapixels * 10**6:
        raise file.refusal(_Refusal.TOO_MANY_PIXELS, max=megapixels)
    if max(header.width, header.height) > MAX_SIDE:
        raise file.refusal(_Refusal.IMAGE_TOO_LONG, max=MAX_SIDE)
    return header


def _frame_numbers(
    file: NamedFile, image: Image.Image, header: Header, size: Size
) -> range:
    """Return the frames to show, unless they are too many."""
    # The further frames of a phone's photo are previews and depth maps.
    if header.frames <= 1:
        return range(1)
    most = min(
        MAX_FRAMES,
        MAX_CELLS // (size[0] * size[1]),
        MAX_MEGAPIXELS_IN_ALL * 10**6 // (image.width * image.height),
    )
    # Pillow would take long to count a GIF's frames where there are far too many.
    if header.frames > most or (count := getattr(image, "n_frames", 1)) > most:
        raise file.refusal(_Refusal.TOO_MANY_FRAMES, max=most)
    # An animated PNG may begin with a still, for programs that cannot play it.
    return range(int(bool(image.info.get("default_image"))), count)


def _decode(image: Image.Image, numbers: range, size: Size, fit: Fit) -> Reel:
    part = 2 ** math.ceil(math.log(image.width * image.height / _DRAFT_PIXELS, 4))
    width, height = (min(4 * max(size), max(side // part, 1)) for side in image.size)
    image.draft(None, (int(width), int(height)))
    frames = np.zeros((len(numbers), 3, size[1], size[0]), np.uint8)
    times = []
    for number, channels in zip(numbers, frames, strict=True):
        image.seek(number)
        image.load()
        drawn = _fitted(image, size, fit).transpose(2, 0, 1)[:3]
        _, rows, columns = drawn.shape
        left, top = (size[0] - columns) // 2, (size[1] - rows) // 2
        channels[:, top : top + rows, left : left + columns] = drawn
        time = round(image.info.get("duration") or 0)
        times.append(time if time > _TOO_SHORT_MS else _USUAL_MS)
    return Reel(frames, np.cumsum(times, dtype=np.int64))


def _on_black(frame: Image.Image) -> Image.Image:
    if frame.mode == "I;16":
        # Pillow would clip 16 bits to 8.
        frame = Image.fromarray((np.asarray(frame) >> 8).astype(np.uint8))
    if not frame.has_transparency_data:
        return frame if frame.mode == "RGB" else frame.convert("RGB")
    return (frame if frame.mode == "RGBA" else frame.convert("RGBA")).convert("RGBa")


def _orientation(frame: Image.Image) -> object:
    try:
        check_tags(frame.info.get("exif") or b"")
        return frame.getexif().get(ExifTags.Base.Orientation, 1)
    except SyntaxError, ValueError, struct.error:
        # Damaged EXIF data is no reason to refuse the pixels.
        return 1


def _fitted(frame: Image.Image, size: Size, fit: Fit) -> NDArray[np.uint8]:
    """Return a frame upright, within this size. Pixel art stays sharp, either way."""
    orientation = _orientation(frame)
    panel = np.array(size[::-1] if orientation in _SIDEWAYS else size)
    own = np.array(frame.size)
    scale = {
        Fit.CONTAIN: (panel / own).min(),
        Fit.COVER: (panel / own).max(),
        Fit.STRETCH: panel / own,
    }[fit]
    width, height = np.clip(np.rint(own * scale), 1, panel).astype(int).tolist()
    taken = np.minimum(own, panel / scale)
    x, y = np.maximum((own - taken) // 2, 0).tolist()
    box = x, y, min(x + taken[0], frame.width), min(y + taken[1], frame.height)
    small = _resized(frame, (width, height), box)
    if orientation != 1:
        small.getexif()[ExifTags.Base.Orientation] = orientation
        small = ImageOps.exif_transpose(small)
    return np.asarray(small)


def _resized(
    frame: Image.Image, size: Size, box: tuple[float, float, float, float]
) -> Image.Image:
    """Resize a part of a frame, with no copy of the whole and no larger step."""
    left, top, right, bottom = box
    narrows = size[0] < frame.width
    columns = min(size[0], frame.width)
    whole = 0.0, float(columns)
    (x0, x1), (x2, x3) = ((left, right), whole) if narrows else (whole, (left, right))
    narrow, rows = None, _STRIP_PIXELS // frame.width
    for y in range(0, frame.height, rows):
        strip = _on_black(frame.crop((0, y, frame.width, min(y + rows, frame.height))))
        strip = strip.resize((columns, strip.height), _BOX, (x0, 0, x1, strip.height))
        narrow = narrow or Image.new(strip.mode, (columns, frame.height), None)
        narrow.paste(strip, (0, y))
    assert narrow is not None
    low = narrow.resize((columns, size[1]), _BOX, (0, top, columns, bottom))
    return low.resize(size, _BOX, (x2, 0, x3, size[1]))


class _LimitedFile(BytesIO):
    def __init__(self, limit: int) -> None:
        super().__init__()
        self._limit = limit

    @override
    def write(self, buffer: Buffer, /) -> int:
        if self.tell() + memoryview(buffer).nbytes > self._limit:
            raise OverflowError
        return super().write(buffer)


class _Frames:
    """Frames as images, made on demand. Pillow reads them twice, and keeps copies."""

    def __init__(self, frames: NDArray[np.uint8]) -> None:
        self._frames = frames

    def __iter__(self) -> Iterator[Image.Image]:
        return (Image.fromarray(each.transpose(1, 2, 0)) for each in self._frames)


def as_data_url(reel: Reel, longest: int) -> str | None:
    """Return a reel as a PNG in a text that a browser can open, unless that is long."""
    (first,), others = _Frames(reel.frames[:1]), _Frames(reel.frames[1:])
    png = _LimitedFile((longest - len(_DATA_URL)) // 4 * 3)
    times = np.diff(reel.ends, prepend=0).tolist()
    try:
        first.save(
            png, "PNG", save_all=len(times) > 1, append_images=others, duration=times
        )
    except OverflowError:
        return None
    return _DATA_URL + base64.b64encode(png.getvalue()).decode()


def read_data_url(
    field: str, name: str, url: str, reserve: Callable[[int], None]
) -> Reel:
    """Read what `as_data_url` returned, or any other image in that form."""
    file = NamedFile(field, name, b"")
    if len(url) * 3 // 4 > _DATA_MEGABYTES * 10**6:
        raise file.refusal(_Refusal.FILE_ABOVE_LIMIT, max=_DATA_MEGABYTES)
    try:
        content = base64.b64decode(url.partition(";base64,")[2])
    except ValueError as error:
        raise file.refusal(_Refusal.NOT_AN_IMAGE) from error
    return read_image(file._replace(content=content), None, reserve=reserve)
