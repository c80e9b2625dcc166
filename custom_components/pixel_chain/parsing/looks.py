"""The one reader of a look's fields, for every action and for a picture's data.

A new flag or number is declared on `Tuning` (engine/chain/tuning.py) and described in
services.yaml and texts/. It needs no code here.
"""

from collections.abc import Collection, Mapping
from enum import auto
from typing import Any, Final

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT

from ..engine.chain.library import Library
from ..engine.chain.stored import pack_tuned
from ..engine.chain.titles import FORMULA_PREFIX, name_after
from ..engine.chain.tuning import PLAIN_FIELDS, LookFields
from ..engine.chips.chip import Rgb
from ..engine.effects import CATALOG
from ..engine.effects.palettes import DEFAULT_PALETTE
from ..engine.formulas.display import NAME_KEY, Formula
from ..messages import InvalidInputError, Refusal, quoted
from .colors import parse_color
from .formulas import formula_text, read_formula
from .palettes import parse_palette
from .values import Limits, as_choice, check_choice, check_flag, check_name

ATTR_BACKGROUND: Final = "background"
ATTR_COLOR: Final = "color"
ATTR_COLORS: Final = "colors"
ATTR_FORMULA: Final = Formula.effect
ATTR_PALETTE: Final = "palette"
ATTR_SIZE: Final = "size"
ATTR_SPEED: Final = "speed"
TUNING_FIELDS: Final = (ATTR_COLORS, ATTR_PALETTE, ATTR_BACKGROUND, *PLAIN_FIELDS)
LOOK_FIELDS: Final = (
    ATTR_EFFECT,
    ATTR_FORMULA,
    ATTR_COLOR,
    ATTR_BRIGHTNESS,
    *TUNING_FIELDS,
)

SIZE: Final = Limits(*PLAIN_FIELDS[ATTR_SIZE][1:])
SPEED: Final = Limits(*PLAIN_FIELDS[ATTR_SPEED][1:])
_SLOWEST: Final = 10


class _Refusal(Refusal):
    COLORS_AND_PALETTE = auto()
    EFFECT_AND_FORMULA = auto()
    EFFECT_NEEDS_PANEL = auto()
    NO_SUCH_FORMULA = auto()
    NOTHING_TO_DISPLAY = auto()
    SPEED_TOO_LOW = auto()


def effect_text(value: Any) -> Any:
    """Undo what YAML makes of an unquoted `picture: Flag`."""
    if isinstance(value, dict) and len(value) == 1:
        ((kind, name),) = value.items()
        return f"{kind}: {name}"
    return value


def check_effect_choice(field: str, value: Any, choices: Collection[str]) -> str:
    """Return an effect's name, or refuse it and say why the light lacks it."""
    name = as_choice(value) if isinstance(value, str) else None
    if name in CATALOG.for_panels and name not in choices:
        raise InvalidInputError(_Refusal.EFFECT_NEEDS_PANEL, field, effect=name)
    if name in CATALOG.displays and name not in choices:
        raise InvalidInputError(_Refusal.NOTHING_TO_DISPLAY, field, effect=name)
    return check_choice(field, value, choices)


def check_formula(field: str, value: Any) -> str:
    """Return a formula's text, or refuse it."""
    read_formula(field, value)
    return formula_text(value)


def formula_named(effect: Any) -> str | None:
    """Return NAME, if an effect is given as `formula: NAME`."""
    text = effect_text(effect)
    return name_after(FORMULA_PREFIX, text) if isinstance(text, str) else None


def formula_in(
    fields: Mapping[str, Any], library: Library, path: str = ""
) -> Formula | None:
    """Return the formula that a look's fields give, by its text or by its name."""
    effect, text = fields.get(ATTR_EFFECT), fields.get(ATTR_FORMULA)
    if text not in (None, ""):
        if effect not in (None, "") and as_choice(str(effect)) != Formula.effect:
            raise InvalidInputError(_Refusal.EFFECT_AND_FORMULA, path + ATTR_FORMULA)
        return Formula(check_formula(path + ATTR_FORMULA, text))
    if (name := formula_named(effect)) is None:
        return None
    if (saved := library.formula(check_name(path + ATTR_EFFECT, name))) is None:
        raise InvalidInputError(
            _Refusal.NO_SUCH_FORMULA, path + ATTR_EFFECT, value=quoted(name.strip())
        )
    return saved


def read_look(
    fields: Mapping[str, Any],
    channels: int,
    library: Library,
    path: str = "",
    *,
    in_picture: bool = False,
) -> LookFields:
    """Read the `LOOK_FIELDS` except `effect`, which the caller checks for its view.

    A formula suits every view, so it is read here, and makes the effect `formula`.
    `library` has the saved items. A refusal names its field after `path`.
    `in_picture` allows any speed. actions/looks.py refuses fields that do not go
    together with the effect.
    """
    tuned = _read_colors(fields, library, path)
    if formula := formula_in(fields, library, path):
        tuned["display"] = formula
    if fields.get(ATTR_BACKGROUND) is not None:
        tuned[ATTR_BACKGROUND] = read_rgb(
            path + ATTR_BACKGROUND, fields[ATTR_BACKGROUND]
        )
    for name, (kind, *ends) in PLAIN_FIELDS.items():
        if name in fields:
            limits = Limits(*ends)
            readers = {bool: check_flag, int: limits.whole, float: limits.number}
            tuned[name] = readers[kind](path + name, fields[name])
    # A picture may hold an effect that a long transition has slowed down further.
    if 0 < tuned.get(ATTR_SPEED, 0) < _SLOWEST and not in_picture:
        raise InvalidInputError(_Refusal.SPEED_TOO_LOW, path + ATTR_SPEED, min=_SLOWEST)
    rgbw, kelvin = None, 0
    if ATTR_COLOR in fields:
        rgbw, kelvin = parse_color(path + ATTR_COLOR, fields[ATTR_COLOR], channels)
    brightness = read_brightness(fields, path=path)
    return LookFields(
        effect=formula.effect if formula else None,
        rgbw=rgbw,
        kelvin=kelvin,
        brightness=brightness,
        tuned=tuned,
    )


def write_look(look: LookFields, channels: int) -> dict[str, Any]:
    """Return the fields that `read_look` reads as this look, and its effect."""
    fields = {ATTR_EFFECT: look.effect, **pack_tuned(look.tuned)}
    if (formula := look.formula) and fields.pop(NAME_KEY, None):
        fields[ATTR_EFFECT] = formula.reported_effect
        del fields[ATTR_FORMULA]
    if formula and not formula.takes_palette:
        # An edit of the formula has fixed its colours, so these would be refused.
        fields.pop(ATTR_PALETTE, None)
        fields.pop(ATTR_COLORS, None)
    if ATTR_COLORS in fields:
        is_saved = fields[ATTR_PALETTE] != DEFAULT_PALETTE
        del fields[ATTR_COLORS if is_saved else ATTR_PALETTE]
    if look.kelvin:
        fields[ATTR_COLOR] = f"{look.kelvin}K"
    elif look.rgbw is not None and look.rgbw[3] and channels < 4:
        fields[ATTR_COLOR] = list(look.rgbw)
    elif look.rgbw is not None:
        fields[ATTR_COLOR] = f"#{bytes(look.rgbw[: max(channels, 3)]).hex()}"
    return fields | ({ATTR_BRIGHTNESS: look.brightness} if look.brightness else {})


def read_brightness(
    fields: Mapping[str, Any], least: int = 1, path: str = ""
) -> int | None:
    """Return the field `brightness` in whole steps, if it is given."""
    if ATTR_BRIGHTNESS not in fields:
        return None
    limits = Limits(least, 255)
    return round(limits.number(path + ATTR_BRIGHTNESS, fields[ATTR_BRIGHTNESS]))


def read_rgb(field: str, value: Any) -> Rgb | None:
    """Return a colour with its white mixed in, or None for black."""
    rgbw, _ = parse_color(field, value, channels=3)
    red, green, blue = (min(each + rgbw[3], 255) for each in rgbw[:3])
    return (red, green, blue) if any(rgbw) else None


def _read_colors(
    fields: Mapping[str, Any], library: Library, path: str
) -> dict[str, Any]:
    """Return a tuning's `palette` and `colors`, if either is given."""
    if fields.get(ATTR_COLORS) is not None:
        colors = parse_palette(path + ATTR_COLORS, fields[ATTR_COLORS])
        if ATTR_PALETTE in fields:
            raise InvalidInputError(_Refusal.COLORS_AND_PALETTE, path + ATTR_COLORS)
        return {ATTR_PALETTE: DEFAULT_PALETTE, ATTR_COLORS: colors}
    if ATTR_PALETTE not in fields:
        return {}
    name = check_name(path + ATTR_PALETTE, fields[ATTR_PALETTE])
    if (own := library.palette(name)) is not None:
        return {ATTR_PALETTE: own.name, ATTR_COLORS: own.colors}
    choices = library.palette_names()
    name = check_choice(path + ATTR_PALETTE, name, choices)
    return {ATTR_PALETTE: name, ATTR_COLORS: ()}
