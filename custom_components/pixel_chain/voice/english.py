"""English sentences and answers."""

from typing import Final

from .language import Language
from .lights import Kind

_UNITS: Final = "one|two|three|four|five|six|seven|eight|nine"
_TEENS: Final = (
    "ten|eleven|twelve|thirteen|fourteen|fifteen|sixteen|seventeen|eighteen|nineteen"
)
_TENS: Final = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety"
_BELOW_100: Final = f"({_UNITS}|{_TEENS}|({_TENS})[( |-)({_UNITS})])"

ENGLISH: Final = Language(
    code="en",
    sentences={
        "effect": (
            "<set> {light} [<effect>] to [the] {effect} [<effect>]",
            "<set> {light} <effect> {effect}",
            "<set> [the] <effect> <of> {light} to [the] {effect}",
            "<start> [the|a] {effect} [<effect>] on {light}",
            # Without the last word, these are about a song or a lava lamp.
            "(play|turn on) [the|a] {effect} <effect> on {light}",
        ),
        "stop": (
            "<stop> {light} <effect>",
            "<stop> [the|all] <effect> <of> {light}",
            "<set> {light} <effect> ([to] off|to none)",
        ),
        "picture": (
            "<show> [the] [picture] {picture} [picture] on {light}",
            "<set> {light} (picture to|to [the] picture) {picture}",
        ),
        "white": (
            "<set> {light} [<color>] [to] {white}",
            "<set> [the] <color> <of> {light} to {white}",
        ),
        "faster": (
            "<set> {light} [<effect>] [go|run|move] [<a_bit>] (faster|quicker)",
            "speed up [[the] <effect> <of>] {light} [<effect>]",
            "speed {light} [<effect>] up",
            "<set> [the] <effect> <of> {light} [<a_bit>] (faster|quicker)",
        ),
        "slower": (
            "<set> {light} [<effect>] [go|run|move] [<a_bit>] slower",
            "slow down [[the] <effect> <of>] {light} [<effect>]",
            "slow {light} [<effect>] down",
            "<set> [the] <effect> <of> {light} [<a_bit>] slower",
        ),
        "speed": (
            "<set> {light} [<effect>] speed [to] {percent}[[ ]%| percent]",
            "<set> [the] speed <of> {light} to {percent}[[ ]%| percent]",
        ),
        "normal_speed": ("<set> {light} ([<effect>] speed to normal|to normal speed)",),
        "palette": (
            "<set> {light} [<color>] palette to {palette}",
            "<set> [the] [<color>] palette <of> {light} to {palette}",
            "(use|<start>) [the] {palette} palette on {light}",
        ),
        "paint": (
            "(<set>|paint) {light} <groups> [<color>] [to] {color}",
            "(<set>|paint) <groups> <of> {light} [to] {color}",
        ),
    },
    rules={
        "set": "[set|change|make|turn|switch|put]",
        "start": "(start|run|show|put)",
        "stop": "(stop|end|cancel|clear|turn off|switch off)",
        "show": "(show|display|put|recall|load)",
        "of": "(of|on|for)",
        "effect": "(effect|effects|animation)",
        "color": "(color|colour)",
        "a_bit": "(a bit|a little [bit])",
        "groups": "(group|groups|pixel|pixels) [number] {first} [(to|through) {last}]",
    },
    opening="[can you|could you|would you] [please] ",
    closing=" [for me] [please]",
    articles=("the ", "my ", "our "),
    nouns=(" light", " lights", " strip", " light strip", " LED strip", " LEDs"),
    names_with_area=("{area} {name}", "{name} in {area}", "{name} in the {area}"),
    colors={
        name: name
        for name in (
            *("white", "black", "red", "orange", "yellow", "green", "blue", "purple"),
            *("brown", "pink", "turquoise", "cyan", "magenta", "violet", "gold"),
        )
    },
    whites={
        2000: "candle[ ]light",
        2700: "(warm|soft) white",
        # The value that Assist's own sentences give to cool white.
        4000: "(cool|cold|neutral) white",
        6500: "day[ ]light [white]",
    },
    respellings={
        "color": "colour",
        "seven": "7",
        "seesaw": "see saw",
        "tm": "tm ",
        "effect's own": "default",
    },
    number_template=f"({_BELOW_100}|(a|{_UNITS}) hundred[ [and] {_BELOW_100}])",
    number_words={
        **{word: n for n, word in enumerate(f"{_UNITS}|{_TEENS}".split("|"), 1)},
        **{word: 10 * n for n, word in enumerate(_TENS.split("|"), 2)},
        "hundred": 100,
    },
    multipliers=frozenset({"hundred"}),
    said_of_others={
        Kind.LIGHT: (
            "turn off {}",
            "turn {} off",
            "turn on {}",
            "set {} to red",
            "set {} to warm white",
            "set the color of {} to warm white",
            "set {} to 50%",
            "set {} to rainbow",
            "make {} faster",
            "make {} slower",
        ),
        Kind.FAN: (
            "turn off {}",
            "turn {} off",
            "set {} speed to 50%",
            "set the speed of {} to 50%",
            "make {} faster",
            "make {} slower",
            "speed up {}",
            "slow down {}",
        ),
        Kind.SWITCH: ("turn off {}", "turn {} off", "turn on {}", "run {}"),
        Kind.PLACE: ("turn off {}", "set {} to red"),
    },
    answers={
        "effect": "{effect} is running on {light}.",
        "stopped": "Stopped the effect on {light}.",
        "no_effect": "No effect is running on {light}.",
        "picture": "Showing {picture} on {light}.",
        "no_picture": "{light} has no picture called {picture}.",
        "white": "{light} is set to {color}.",
        "speed": "The speed of {light} is {percent}%.",
        "idle_speed": "The speed of {light} is {percent}%, but no effect is running.",
        "fastest": "{light} is already at its fastest.",
        "slowest": "{light} is already at its slowest.",
        "bad_speed": "The speed goes from {min}% to {max}%.",
        "palette": "The palette of {light} is {palette}.",
        "group": "Group {first} of {light} is {color}.",
        "groups": "Groups {first} to {last} of {light} are {color}.",
        "bad_group": "{light} has groups 1 to {length}.",
        "withheld_group": "Group {first} of {light} is not exposed.",
        "no_colors": "{light} has only one color.",
        "disabled": "That setting of {light} is disabled.",
        "unavailable": "{light} is unavailable.",
        "ambiguous": "More than one light is called {light}.",
        "not_allowed": "You are not allowed to control {light}.",
        "failed": "Sorry, I couldn't change {light}.",
        "not_understood": "Sorry, I couldn't understand that.",
    },
)
