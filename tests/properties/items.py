"""Pictures, palettes and playlists that each stand for a colour, and damage to them."""

import base64
from io import BytesIO
import json

import numpy as np
from PIL import Image

from tests.properties.house import CHAIN, GROUPS, SEGMENT

# The kind of each item that is saved, and its light.
ITEMS = {
    "Flag": ("picture", CHAIN),
    "Night": ("picture", CHAIN),
    "Moon": ("picture", SEGMENT),
    "Harbor": ("palette", CHAIN),
    "Evening": ("playlist", CHAIN),
    "Party": ("playlist", SEGMENT),
}
PALETTES_FILE = "pixel_chain.palettes"
_CONTENTS = {"picture": "look", "palette": "colors", "playlist": "entries"}
# A bit in each field of a zip file's directory: its byte, and its mask.
ZIP_BITS = {
    "signature": (0, 64),
    "version": (6, 64),
    "flags": (8, 1),
    "method": (10, 64),
    "checksum": (16, 64),
}


def _png(color):
    Image.new("RGB", (4, 2), color).save(file := BytesIO(), "PNG")
    return f"data:image/png;base64,{base64.b64encode(file.getvalue()).decode()}"


def fields_to_save(kind, color, with_image):
    if kind == "palette":
        return {"colors": [color, "black"]}
    if kind == "playlist":
        return {"entries": ["fire"], "seconds": color[1] + 256 * color[2]}
    if not with_image:
        return {"data": {"groups": [{"count": GROUPS, "color": color}]}}
    groups = [{"count": GROUPS, "color": "#ffffff", "effect": "image"}]
    name = f"{bytes(color).hex()}.png"
    return {"data": {"groups": groups, "image": name, "png": _png(color)}}


def saved_color(kind, answer):
    if kind == "palette":
        return tuple(bytes.fromhex(answer["colors"][0][1:]))
    if kind == "playlist":
        return (255, *reversed(divmod(int(answer["seconds"]), 256)))
    if url := answer["data"].get("png"):
        with Image.open(BytesIO(base64.b64decode(url.partition(",")[2]))) as image:
            return image.convert("RGB").getpixel((0, 0))
    return tuple(bytes.fromhex(answer["data"]["groups"][0]["color"][1:]))


def _read_items(path):
    """Return a file's content, and the items in it by name."""
    items = {}

    def note(value):
        if value.get("name") in ITEMS:
            items[value["name"]] = value
        return value

    return json.loads(path.read_bytes(), object_hook=note), items


def _file_pattern(name):
    return PALETTES_FILE if ITEMS[name][0] == "palette" else "pixel_chain.*.pictures"


def same_file(name):
    """Return the names of all items that belong in an item's file, saved or not."""
    return [each for each in ITEMS if _file_pattern(each) == _file_pattern(name)]


def file_with(storage, name):
    """Return the file that holds an item, and the names of all items in it."""
    (path,) = storage.glob(_file_pattern(name))
    _, items = _read_items(path)
    assert name in items, f"{name} is not stored"
    return path, list(items)


def spoil_item(path, name, junk):
    content, items = _read_items(path)
    items[name][_CONTENTS[ITEMS[name][0]]] = junk
    path.write_text(json.dumps(content))


def image_files(storage):
    """Return the stored images by their colours."""
    files = {}
    for path in storage.glob("pixel_chain.*.images/*.npz"):
        with np.load(path) as arrays:
            files[tuple(arrays["frames"].reshape(3, -1)[:, 0].tolist())] = path
    return files


def spoil_image(path, field):
    content, (offset, mask) = bytearray(path.read_bytes()), ZIP_BITS[field]
    content[content.index(b"PK\1\2") + offset] ^= mask
    path.write_bytes(content)
