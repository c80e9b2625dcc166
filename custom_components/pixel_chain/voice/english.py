"""English sentences, words and answers."""

from typing import Final

from homeassistant.util.color import COLORS

from .vocabulary import SHADE, Language, spelled_numbers
from .words import Word


def _numbers(rules: str) -> dict[str, int]:
    numbers = spelled_numbers("en", rules, f"{rules}-verbose")
    # "A hundred and five"
    return numbers | {text.removeprefix("one "): n for text, n in numbers.items()}


_ON: Final = r"(?:on|onto|to|across) (?:the |my |our )?(?:\w+ )?\0"
_TEXT: Final = r"(?P<text>[^\0]+)"
_LAST_TEXT: Final = r"(?P<text>[^\0]+?)(?:,? please)?\.?\s*$"
_NOUN: Final = "(?:the )?(?:text|message|words?):?"
_SCROLL: Final = r"scroll(?! (?:\w+ ){0,3}(?:faster|slower) on)"
_DAYS: Final = "monday|tuesday|wednesday|thursday|friday|saturday|sunday"
_MONTHS: Final = (
    "january february march april may june july august september october november"
    " december"
)
_TIMES_OF_DAY: Final = (
    "morning afternoon evening night day dawn dusk sunrise sunset sundown bedtime"
    " dark first-light"
)

ENGLISH: Final = Language(
    code="en",
    templates=(
        "[{a} ]<light>['s|'] ([{b} ]<keyword>[ {c}]|[{b}]<digit>[{c}])",
        (
            "([{a} ](<keyword>|(turn|switch|put) (on|off) {b} on)"
            "|[{a}]<digit>[st|nd|rd|th|%|k|x|am|pm|s|m|h|min[s]])"
            " [{c} ]<light>['s|'][ {d}]"
        ),
        (
            "[{a} ]((on|off|up) [the |my |our ]<light> [at |to |in |with ]<stem>{c}"
            "|put {b} (on|onto) [{c} ]<light>[ please])"
        ),
    ),
    # "Light blue" and its like are caught by their last word.
    keywords="at|around|by|end|dark|playing|today|tonight|don't|dont|not|never|"
    + "|".join(n for n in COLORS if not SHADE.search(n)),
    writing=(
        rf"\b(?:write|print) on (?:the |my |our )?\0+[:,]? {_LAST_TEXT}",
        rf"\b(?:write|print|type|spell|{_SCROLL}|say)(?: {_NOUN})? {_TEXT} {_ON}",
        rf"\b(?:put|show|display) (?:{_NOUN} |(?=[\"'“])){_TEXT} {_ON}",
        rf"\0(?:'s)? (?:(?:to )?(?:say|read)|(?:text|message) to):? {_LAST_TEXT}",
        rf"\b(?P<maybe>put|display) {_TEXT} (?=on){_ON}",
    ),
    fields={
        "reverse": "reverse|reversed|backwards|backward",
        "mirror": "mirror|mirrored|mirroring",
    },
    words={
        Word.FILLER: (
            "the|a|an|my|our|its|it|'s|of|all|whole|entire|number|numbers|no."
            "|set|set up|change|make|turn|switch|put|paint|use|using|apply|give|bring"
            "|do|go|move|get|be|let|let's|adjust|choose|select|pick|try|keep"
            "|right away|like|look like|that|has|there|very|really|everything"
            "|please|pls|kindly|thanks|thank you|hey|hi|ok|okay|now|right now|again"
            "|for me|for us|me|us|can you|could you|would you|will you|can i have"
            "|can we have|i want|i want to|i want you to|i'd like|i'd like to"
            "|i would like|i would like to|i need|currently|current|at the moment"
            "|strip|strips|light strip|led strip|led lights|lighting|chain|segment"
            "|bit|little|tad|touch|notch|slightly|lot|much|even more|some|somewhat"
            "|level|value|about|nice|solid|plain|pure|called|named|alternating|colored"
        ),
        Word.POSITION: (
            "top|bottom|upper|the lower|the higher|topmost|uppermost|lowermost|left"
            "|right|leftmost|rightmost|middle|center|centre|central|mid|front|rear|back"
            "|inner|outer|inside|outside|near|nearest|far|farthest|furthest|closest"
            "|above|below|under|beneath|beyond|next|previous|north|south|east|west"
            "|side|sides|edge|edges|corner|corners|border|ends|end of|tip|base|foot"
            "|head|tail|start of|beginning|row|rows|column|columns|line|lines|halves"
            "|part|parts|portion|section|sections|zone|zones|flight|rest|remaining"
            "|other|others|some of|most of|bit of|few|several|couple|both|dozen|thirds"
            "|except|apart from|but|only|penultimate|bottommost|innermost|outermost"
            "|middlemost|the low|the high|nearer|closer|farther|further|northern"
            "|southern"
            "|eastern|western|lefthand|righthand|opposite|initial|leading|trailing"
            "|pair|many of|partway|toward|towards|upward|upwards|downward"
            "|downwards"
        ),
        Word.TIME: (
            "seconds|sec|secs|minute|minutes|mins|hour|hours|an hour|hr|hrs|days|week"
            "|weeks|am|pm|a.m|p.m|oclock|o'clock|noon|midday|midnight|past|until|till"
            "|til|after|before|during|when|while|once|twice|later|soon|shortly|briefly"
            "|slowly|gradually|temporarily|tomorrow|overnight|daily"
            "|nightly|weekend|weekends|weekdays|for a bit|in a bit|for a little|moment"
            f"|{_DAYS}|{_DAYS.replace('day', 'days')}|"
            + "".join(f"in {month}|" for month in _MONTHS.split())
            + "|".join(
                f"{when} {time}"
                for when in (
                    "at",
                    "by",
                    "around",
                    "this",
                    "every",
                    "all",
                    "in the",
                    "for the",
                )
                for time in _TIMES_OF_DAY.split()
            )
        ),
        Word.WHEN: "in|for|around",
        Word.WRITE: ("write|print|type|spell|scroll|say|read|text|message|word|words"),
        Word.TURN_ON: (
            "turn on|switch on|put on|power on|light up|back on|activate|enable"
            "|power up|illuminate|lit|active"
        ),
        Word.ON: "on|onto|across",
        Word.OFF: (
            "off|back off|out|shut|shut down|power off|power down|deactivate|disable"
            "|kill|dark"
        ),
        Word.STOP: "stop|end|cancel|clear|remove|quit|no|none|no more",
        Word.SHOW: (
            "show|showing|display|displaying|recall|load|start|run|running|launch|begin"
        ),
        Word.PLAY: "play|playing",
        Word.UP: "up|increase|raise|boost|higher|more",
        Word.DOWN: "down|decrease|reduce|lower|less",
        Word.ASK: "what|what's|which|is|are|does|how|how many|tell me",
        Word.LIST: "have|can|available|saved",
        (Word.ASK, Word.LIST): "list|are there|can the",
        Word.EFFECT: (
            "effect|effects|animation|animations|mode|pattern|patterns|formula|formulas"
        ),
        Word.PICTURE: "picture|pictures",
        Word.PLAYLIST: "playlist|playlists",
        Word.PALETTE: (
            "palette|palettes|pallet|palate|theme|color palette|colour palette"
            "|color scheme|colour scheme"
        ),
        Word.COLOR: "color|colour|colors|colours|temperature",
        Word.SPEED: "speed|pace",
        (Word.ASK, Word.SPEED): "how fast",
        Word.SIZE: "size",
        (Word.SIZE, Word.UP): "bigger|larger|wider",
        (Word.SIZE, Word.DOWN): "smaller|narrower",
        Word.BRIGHTNESS: "brightness",
        (Word.ASK, Word.BRIGHTNESS): "how bright",
        (Word.SPEED, Word.UP): (
            "fast|faster|quicker|even faster|less slow|too slow|is too slow"
            "|are too slow"
        ),
        (Word.SPEED, Word.DOWN): (
            "slow|slower|even slower|less fast|too fast|is too fast|are too fast"
        ),
        (Word.SPEED, Word.MOST): "fastest|top speed|as fast as possible",
        (Word.SPEED, Word.LEAST): "slowest|as slow as possible",
        (Word.SPEED, Word.DOUBLE): "double speed",
        (Word.BRIGHTNESS, Word.UP): (
            "brighter|brighten|lighter|more bright|even brighter|less dim|too dim"
            "|too dark"
            "|is too dim|are too dim|is too dark|are too dark"
        ),
        (Word.BRIGHTNESS, Word.DOWN): (
            "dim|dimmer|darker|darken|less bright|even dimmer|even darker|too bright"
            "|is too bright|are too bright"
        ),
        (Word.BRIGHTNESS, Word.MOST): "bright|brightest|as bright as possible",
        (Word.BRIGHTNESS, Word.LEAST): "dimmest|as dim as possible",
        Word.GROUP: "group|pixel|led|bulb|output",
        (Word.GROUP, Word.STEP): "step|stair",
        Word.GROUPS: "groups|pixels|bulbs|outputs",
        (Word.GROUPS, Word.STEP): "steps",
        Word.LAMP: "light",
        Word.LAMPS: "lights|leds",
        Word.TH: "st|nd|rd|th",
        Word.FIRST: "first",
        Word.LAST: "last|final|the end",
        (Word.LAST, Word.HALF): "second half",
        Word.ODD: "odd|odd numbered|every other|alternate",
        Word.EVEN: "even|even numbered|every second",
        Word.PERCENT: "%|percent",
        Word.KELVIN: "k|kelvin",
        Word.TIMES: "x|×|times",
        Word.LEAST: "min|minimum|lowest",
        Word.QUARTER: "quarter|one quarter",
        Word.HALF: "half|one half",
        (Word.AT, Word.HALF): "halfway",
        (Word.AT, Word.MOST): "all the way up|up all the way",
        (Word.AT, Word.LEAST): "all the way down|down all the way",
        Word.NORMAL: "normal|regular|default|reset",
        (Word.TO, Word.DOUBLE): "to double",
        Word.MOST: "max|maximum|full|highest",
        Word.FROM: "from",
        Word.BETWEEN: "between",
        Word.TO: "to|into|back to|up to|down to|-|~|..|...",
        Word.THROUGH: "through|thru",
        (Word.WHEN, Word.AT): "at",
        Word.BY: "by",
        Word.AND: "and|with|then|&",
        Word.PLUS: "plus|+",
        Word.MINUS: "minus",
        Word.COMMA: ",",
    },
    numbers=_numbers("cardinal"),
    ordinals={text: n for text, n in _numbers("ordinal").items() if n > 1},
    colors={
        **{
            name: name
            for name in (
                *("white", "black", "red", "orange", "yellow", "green", "blue"),
                *("purple", "brown", "pink", "turquoise", "cyan", "magenta", "violet"),
            )
        },
        "gold": "gold|golden",
        "#ffbf00": "amber",
        "2000K": "candlelight|candle light",
        "2700K": "warm white|soft white",
        # The value that Assist's own sentences give to cool white.
        "4000K": "cool white|cold white|neutral white",
        "6500K": "daylight|day light|daylight white",
    },
    respellings={
        "color": "colour",
        "television": "tv",
        "seven": "7",
        "seesaw": "see saw",
        "heartbeat": "heart beat",
        "^fire(?=.)": "fire ",
        "^tm": "tm ",
        "(?<!s)$": "s",
        "(?<!s)s$": "",
        "^(twinkl|breath|chas|puls|sparkl)e$": r"\1ing",
    },
    comma=", ",
    space=" ",
    answers={
        "on": "{light} is on.",
        "off": "{light} is off.",
        "brightness": "{light} is at {percent}% brightness.",
        "color": "{light} is set to {color}.",
        "effect": "{name} is running on {light}.",
        "picture": "Showing {name} on {light}.",
        "playlist": "Playing {name} on {light}.",
        "palette": "The palette of {light} is {name}.",
        "idle_palette": "The palette of {light} is {name}, but no effect is running.",
        "fixed_colors": (
            "The palette of {light} is {name}, but {effect} has fixed colors."
        ),
        "speed": "The speed of {light} is {percent}%.",
        "idle_speed": "The speed of {light} is {percent}%, but no effect is running.",
        "size": "The size of the effects on {light} is {percent}%.",
        "idle_size": "The size on {light} is {percent}%, but no effect is running.",
        "text": 'Writing "{text}" on {light}.',
        "field": "{name} of {light} is {value}.",
        "covered": "A live stream covers {light}, so that shows only once it ends.",
        "stopped": "Stopped the effect on {light}.",
        "group": "Group {groups} of {light} is {state}.",
        "groups": "Groups {groups} of {light} are {state}.",
        "step": "Step {groups} of {light} is {state}.",
        "steps": "Steps {groups} of {light} are {state}.",
        "range": "{first} to {last}",
        "and_more": "{items} and {count} more",
        "state_on": "on",
        "state_off": "off",
        "state_color": "{color}",
        "state_brightness": "at {percent}%",
        "state_effect": "running {name}",
        "state_plain": "running no effect",
        "groups_on": "{light} has {length} groups, of which {count} are on.",
        "steps_on": "{light} has {length} steps, of which {count} are on.",
        "names": "{light} has {names}.",
        "no_names": "{light} has none.",
        "idle": "No effect is running on {light}.",
        "still": "{light} shows the still picture {name}. No effect is running.",
        "not_running": "{name} is not running on {light}.",
        "effect_not_own": (
            "The effect on {light} was started on {owner}, so change it there."
        ),
        "most_speed": "{light} is already at its fastest.",
        "least_speed": "{light} is already at its slowest.",
        "most_size": "The effects on {light} are already at their largest.",
        "least_size": "The effects on {light} are already at their smallest.",
        "brightest": "That is already at its brightest.",
        "dimmest": "That is already at its dimmest.",
        "dark": "That is off, so it can't be dimmed.",
        "needs_effect": "Say which effect on {light} that is for.",
        "bad_speed": "The speed goes from {min}% to {max}%.",
        "bad_size": "The size goes from {min}% to {max}%.",
        "bad_brightness": "The brightness goes from {min}% to {max}%.",
        "bad_kelvin": "The color temperature goes from {min} K to {max} K.",
        "bad_group": "{light} has groups 1 to {length}.",
        "unexposed_group": "Group {first} of {light} is not exposed.",
        "bad_step": "{light} has steps 1 to {length}.",
        "unexposed_step": "Step {first} of {light} is not exposed.",
        "unused": "That part of {light} is marked as unused, and stays dark.",
        "too_many_colors": "That is more colors than groups.",
        "no_colors": "{light} has only one color.",
        "no_effect": "{light} has no effect called {name}.",
        "no_picture": "{light} has no picture called {name}.",
        "no_playlist": "{light} has no playlist called {name}.",
        "no_palette": "{light} has no palette called {name}.",
        "unknown_word": 'Sorry, I don\'t understand "{word}".',
        "did_you_mean": "Did you mean {name}?",
        "which_effect": "Say which effect to start on {light}.",
        "which_picture": "Say which picture to show on {light}.",
        "which_playlist": "Say which playlist to play on {light}.",
        "which_palette": "Say which palette to use on {light}.",
        "which_groups": 'Say the groups of {light} by number, as in "groups 1 to 5".',
        "no_position": 'Say the groups by number, as "{words}" is not clear to me.',
        "no_timer": 'I can only change {light} now, and "{words}" sounds like a time.',
        "whole_light": "That works on all of {light}, not on single groups.",
        "one_thing": "Sorry, I can't do all of that in one sentence.",
        "disabled": "That setting of {light} is disabled.",
        "unavailable": "{light} is unavailable.",
        "ambiguous": "More than one light is called {light}.",
        "not_allowed": "You are not allowed to control {light}.",
        "failed": "Sorry, I couldn't change {light}. {reason}",
        "not_understood": "Sorry, I couldn't understand that.",
    },
)
