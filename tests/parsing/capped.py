"""Reads every oversized sample under a cap on memory, and prints each outcome as JSON.

Each gets a process of its own, so that none finds memory that another has freed.
"""

from concurrent.futures import ProcessPoolExecutor
from io import BytesIO
import json
from multiprocessing import get_context
from pathlib import Path
import resource
import sys

from custom_components.pixel_chain.engine.chain.library import Library
from custom_components.pixel_chain.engine.chain.maps import Grid, unpack_map_file
from custom_components.pixel_chain.engine.effects.canvas import Plane
from custom_components.pixel_chain.engine.effects.displays import Text
from custom_components.pixel_chain.messages import InvalidInputError
from custom_components.pixel_chain.parsing.colors import parse_colors
from custom_components.pixel_chain.parsing.files import NamedFile
from custom_components.pixel_chain.parsing.images import Fit, read_image
from custom_components.pixel_chain.parsing.library_file import read_library
from custom_components.pixel_chain.parsing.maps import parse_map_file
from custom_components.pixel_chain.parsing.palettes import parse_palette
from custom_components.pixel_chain.parsing.pictures import read_picture, unwrap_picture
from custom_components.pixel_chain.parsing.text import draw_text, read_text
from tests.support.displays import drawn_on
from tools.bench.oversized import LONG_TEXT, SAMPLES

CAP = 250_000_000
PANEL = Plane.filled(64, 64)
# Four LEDs, on as many cells as a map may have.
SPARSE = Plane(4, 250_000, PANEL.x[:4], PANEL.x[:4])


def image(content):
    read_image(NamedFile("path", "sample", content), (1024, 8), Fit.STRETCH)


def picture(data):
    for tuning in read_picture(unwrap_picture(data), (1, 3, 4), Library())[3].tunings:
        for plane in (PANEL, SPARSE) if tuning.display else ():
            drawn_on(plane, tuning.display)


def library(content):
    for item in read_library("sample", BytesIO(content)).lights["sample"].items:
        picture(item.fields()["data"])


READERS = {
    "image": image,
    "picture": picture,
    "library": library,
    "font": lambda file: draw_text(
        Text(LONG_TEXT), [PANEL], NamedFile("font", "a", file), {}
    ),
    "map": lambda file: unpack_map_file(parse_map_file(file).pack()).place(
        4, Grid(columns=20)
    ),
    "colors": lambda text: parse_colors("colors", text, 3),
    "palette": lambda text: parse_palette("colors", text),
    "text": lambda text: drawn_on(SPARSE, Text(read_text("text", text))),
    "control": bytearray,
}


def read(kind, given):
    """Return a refusal's key, or None. What is given counts towards the cap."""
    used = int(Path("/proc/self/statm").read_text().split()[5]) * resource.getpagesize()
    limit = used + CAP - sys.getsizeof(given)
    resource.setrlimit(resource.RLIMIT_DATA, (limit, limit))
    try:
        READERS[kind](given)
    except InvalidInputError as error:
        return error.key
    except MemoryError:
        return "out of memory"
    return None


def make(name):
    return SAMPLES[name].make()


def forked(function, *arguments):
    with ProcessPoolExecutor(1, get_context("fork")) as pool:
        return pool.submit(function, *arguments).result()


if __name__ == "__main__":
    outcomes = {"control": forked(read, "control", CAP + 10**7)}
    for name, sample in SAMPLES.items():
        outcomes[name] = forked(read, sample.kind, forked(make, name))
    json.dump(outcomes, sys.stdout)
