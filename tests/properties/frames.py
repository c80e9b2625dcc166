"""What the chips must be sent for the model's state, with gamma 1.

Only the effects' pictures come from the product. Where each is drawn, in which
direction and colour, and how far it has come, is the model's word.
"""

import math

import pytest

from custom_components.pixel_chain.engine.chain.tuning import Tuning
from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.canvas import Canvas

# A dimmer colour than this is lifted, to emit light and keep its hue.
_FEWEST_STEPS = 3


def check_frame(model, frame, tied_outputs):
    size = model.channels * tied_outputs
    assert not any(frame[size * len(model.groups) :]), "the last chip's padding"
    for place, group in enumerate(model.groups):
        sent = tuple(frame[place * size :][:size])
        assert sent == sent[: model.channels] * tied_outputs
        _check_group(model, place, group, sent[: model.channels])


def _check_group(model, place, group, sent):
    where = f"group {place + 1} was sent {sent} for {group}"
    assert len(sent) == model.channels, where
    assert group.on or not any(sent), where
    if not group.on:
        return
    assert group.show or any(sent), where
    if group.kelvin and model.channels == 4:
        assert group.show or group.brightness < 4 or sent[3], where
        return
    wanted = [value * group.brightness / 255 for value in group.color[: model.channels]]
    slack = 0.51 if max(wanted) >= _FEWEST_STEPS else _FEWEST_STEPS
    if group.show:
        assert _shows_its_effect(model, place, group, sent, wanted, 2 * slack), where
    else:
        exact = group.brightness == 255
        assert list(sent) == pytest.approx(wanted, abs=0 if exact else slack), where


def _shows_its_effect(model, place, group, sent, color, slack):
    """Judge by the manual: a filter, unless a strong colour would hide the effect."""
    view = model.views[group.owner]
    if math.isnan(model.ages[group.show]):
        return True

    def pixel_with(palette):
        canvas, age = Canvas(len(view.places)), model.ages[group.show]
        pixels = CATALOG[group.effect].draw(canvas, age, palette)
        return pixels[:, view.places.index(place)].tolist()

    def within(bounds):
        pairs = zip(sent, bounds, strict=True)
        return all(low - slack <= byte <= high + slack for byte, (low, high) in pairs)

    if within(
        _filtered(pixel_with(Tuning(palette=view.palette).chosen_palette), color)
    ):
        return True
    if min(color[:3]) >= max(color[:3]) / 2:
        return False
    own = pixel_with(None)
    share = max(sent) / max(color)
    in_the_colour = within((share * value, share * value) for value in color)
    # The colour is lit where the effect is.
    follows = max(color) * max(own) / 2 - slack <= max(sent) and (any(own) or not share)
    return within(_filtered(own, color)) or (in_the_colour and follows)


def _filtered(pixel, color):
    """Return the least and the most that each channel shows of a pixel."""
    if len(color) == 1:
        # No hue is left dark, and none outshines the white of its strongest channel.
        return [(color[0] * max(min(pixel), max(pixel) / 2), color[0] * max(pixel))]
    # The pixel's white goes to W. RGB make up for the rest of what W would show.
    white, whiteness = sum(color[3:]), min(pixel)
    bounds = [
        (
            min(share * value + white * (share - whiteness), 255),
            share * value + (white * share if share > whiteness else 0),
        )
        for share, value in zip(pixel, color, strict=False)
    ]
    return [*bounds, (white * whiteness,) * 2][: len(color)]
