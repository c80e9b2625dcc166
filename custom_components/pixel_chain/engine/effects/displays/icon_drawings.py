"""The icons' drawings, each under its name, and the emoji that stand for them."""

# ruff: noqa: RUF001 - some emoji look like letters

from typing import Final

# None is so dark that a dimmed panel would lose it.
COLORS: Final = {
    ".": (0, 0, 0),
    "W": (255, 255, 255),
    "w": (150, 150, 160),
    "R": (255, 0, 0),
    "O": (255, 140, 0),
    "Y": (255, 220, 0),
    "G": (0, 230, 0),
    "g": (0, 130, 0),
    "C": (70, 200, 255),
    "B": (0, 100, 255),
    "V": (190, 70, 255),
    "P": (255, 120, 180),
    "N": (170, 90, 20),
    "S": (255, 200, 120),
}

DRAWINGS: Final = """
sunny     clear_night  partlycloudy  partlycloudy_night  cloudy    fog       rainy
Y..YY..Y  ..YYY...     ....YYY.      ....YY..            ........  ........  ..WWW...
..OOOO..  .YYY...W     ...YYYYY      ...YY...            ..WW....  .WWWWWW.  .WWWWWW.
.OYYYYO.  YYY.....     ..WWYYYY      ...YY..Y            .WWWW.w.  ........  WWWWWWWW
YOYYYYOY  YYY..W..     .WWWWYYY      ..WWYYY.            .WWWWWww  wwwww.ww  .wwwwww.
YOYYYYOY  YYY.....     .WWWWWW.      .WWWWW..            WWWWWWWw  ........  ........
.OYYYYO.  YYYY...Y     WWWWWWWW      WWWWWWW.            WWWWWWWW  WW.WWWWW  .B....B.
..OOOO..  .YYYYYY.     WWWWWWWW      WWWWWWW.            .wwwwww.  ........  .B..B.B.
Y..YY..Y  ..YYYY..     .wwwwww.      .wwwww..            ........  .wwwwww.  ....B...

pouring   lightning  lightning_rainy  snowy     snowy_rainy  hail      windy
..www...  ..www...   ..www...         ..www...  ..www...     ..www...  ...CC...
.wwwwww.  .wwwwww.   .wwwwww.         .wwwwww.  .wwwwww.     .wwwwww.  .....C..
wwwwwwww  wwwwYwww   wwwwYwww         wwwwwwww  wwwwwwww     wwwwwwww  CCCCC..W
.wwwwww.  .wwYYww.   .wwYYww.         .wwwwww.  ........     ........  .......W
.B.B.B.B  ..YYYY..   B.YYYY.B         ........  .W...B..     CC..CC..  WWWWWWW.
.B.B.B.B  ....Y...   B...Y..B         W..W..W.  WWW..B.B     CC..CC..  ........
B.B.B.B.  ...Y....   ...Y..B.         ........  .W..B..B     ..WW..WW  CCCCC...
B.B.B.B.  ..Y.....   .BY...B.         .W..W..W  ....B.B.     ..WW..WW  ....CC..

windy_variant  exceptional  snowflake  thermometer  drop     door    door_open  window
..WWW...       WWWWWWWW     ...C...    .WWW...      ...B...  NNNNNN  NNNNNNN    WWWWWWW
.WWWWWW.       .wwwwwww     .C.C.C.    .W.W.ww      ...B...  NOOOON  NOO...N    WCCWCCW
WWWWWWWW       .WWWWW..     ..CWC..    .WRW...      ..BBB..  NOOOON  NOOO..N    WCCWCCW
........       ..wwww..     CCWWWCC    .WRW.ww      .BBBBB.  NNNNNN  NOOO..N    WWWWWWW
CCCCCC..       ...WWW..     ..CWC..    .WRW...      BBBBBBB  NNNNYN  NOYO..N    WCCWCCW
......C.       ...ww...     .C.C.C.    WRRRW..      BCBBBBB  NOOOON  NOOO..N    WCCWCCW
CCCC.C..       ..WW....     ...C...    WRRRW..      BBCBBBB  NOOOON  NOOO..N    WWWWWWW
........       ..w.....     .......    .WWW...      .BBBBB.  NNNNNN  ..OO...    .......

window_open  garage    lock     unlock    key       bulb    plug     battery
W......W     ..RRRR..  ..WWW..  ....WWW.  ........  .YYYY.  .Y...Y.  .WWW.
WWwwwwWW     RRRRRRRR  .W...W.  ...W...W  .YY.....  YYWYYY  .Y...Y.  WWWWW
WCW..WCW     N......N  .W...W.  ...W...W  Y..Y....  YWYYYY  WWWWWWW  WGGGW
WCW..WCW     NWWWWWWN  YYYYYYY  OOOOO...  Y..YYYYY  YYYYYY  .WWWWW.  WGGGW
WCW..WCW     N......N  YYY.YYY  OO.OO...  Y..Y.Y.Y  .YYYY.  .WWWWW.  WGGGW
WCW..WCW     NWWWWWWN  YYY.YYY  OO.OO...  .YY..Y.Y  ..YY..  ..WWW..  WGGGW
WWwwwwWW     N......N  YYYYYYY  OOOOO...  ........  ..ww..  ...w...  WGGGW
W......W     NWWWWWWN  YYYYYYY  OOOOO...  ........  ..ww..  ...w...  WWWWW

battery_low  bolt    washer    bin      car       mail      package   bell      timer
.WWW.        ...YYY  WWWWWWWW  ..www..  ........  ........  ........  ...YY...  NNNNNNN
WWWWW        ..YYY.  WwwWWWGW  WWWWWWW  ..RRRR..  WWWWWWWW  .OOYYOO.  ..YYYY..  .W...W.
W...W        .YYY..  WWW..WWW  .......  .RCCCCR.  WW....WW  OOOYYOOO  .YYYYYY.  .WYYYW.
W...W        YYYYYY  WW.CC.WW  .GGGGG.  .RCCCCR.  W.W..W.W  NNNYYNNN  .YYYYYY.  ..WYW..
W...W        ...YY.  W.CBBC.W  .GgGgG.  RRRRRRRR  W..WW..W  NNNNNNNN  .YYYYYY.  ..WYW..
WRRRW        ..YY..  WW.BB.WW  .GgGgG.  RYRRRRYR  W......W  NNNNNWWN  YYYYYYYY  .W.Y.W.
WRRRW        .YY...  WWW..WWW  .GgGgG.  RRRRRRRR  WWWWWWWW  NNNNNNNN  ........  .WYYYW.
WWWWW        .Y....  WWWWWWWW  .GGGGG.  .ww..ww.  ........  ........  ...OO...  NNNNNNN

clock    calendar  music     speaker   person   home      fan       fire     leaf
..CCC..  .W...W.   ..VVVVVV  ...W..C.  ..SSS..  ...RR...  ..CCC...  ...R...  ....GGGG
.C.W.C.  RRRRRRR   ..VVVVVV  ..WW...C  ..SSS..  ..RRRR..  ..CCC...  ..RR...  ..GGGGGG
C..W..C  RRRRRRR   ..V....V  WWWW.C.C  ..SSS..  .RRRRRR.  ...CC...  ..RRR.R  .GGGGgGG
C..WW.C  WWWWWWW   ..V....V  WWWW.C.C  .......  RRRRRRRR  ...WW...  .RRORRR  .GGGgGGG
C.....C  W.W.W.W   ..V....V  WWWW.C.C  .BBBBB.  .WWWWWW.  CC.WWCC.  RROOORR  .GGgGGG.
.C...C.  WWWWWWW   VVV..VVV  WWWW.C.C  BBBBBBB  .WCWNNW.  CCCC.CCC  RROYORR  ..gGGG..
..CCC..  W.W.W.W   VVV..VVV  ..WW...C  BBBBBBB  .WWWNNW.  CCC..CCC  ROYYYOR  .g......
.......  WWWWWWW   .V....V.  ...W..C.  BBBBBBB  .WWWNNW.  ......C.  .RYYYR.  g.......

gauge     wifi      phone     bed       coffee    paw       money     warning   alarm
........  ..CCCC..  .GG.....  ........  .w..w...  ..O..O..  ........  ...YY...  O..OO..O
..YYYY..  .C....C.  GGG.....  N.......  ..w..w..  ..O..O..  GGGGGGGG  ...YY...  .O....O.
.G....R.  C......C  GGG.....  N.......  ........  O......O  GggWWggG  ..YRRY..  ...RR...
G....W.R  ..CCCC..  GG......  NWW.BBBN  WNNNNWW.  O..OO..O  GgWggWgG  ..YRRY..  ..RWRR..
G...W..R  .C....C.  .GG.....  NWWBBBBN  WWWWWW.W  ..OOOO..  GgWggWgG  .YYRRYY.  ..RRRR..
G..WW..R  ........  .GGG.GG.  NNNNNNNN  WWWWWWW.  .OOOOOO.  GggWWggG  .YYYYYY.  ..RRRR..
...WW...  ...CC...  ..GGGGGG  N......N  .WWWW...  .OOOOOO.  GGGGGGGG  YYYRRYYY  .wwwwww.
........  ...CC...  ....GGG.  ........  wwwwww..  ........  ........  YYYYYYYY  .wwwwww.

info      question  check     cross    stop      arrow_up  arrow_down  arrow_left
..BBBB..  .OOOO.    ........  RR...RR  ..RRRR..  ...CC...  ...CC...    ...C....
.BBWWBB.  OO..OO    .......G  RRR.RRR  .RRRRRR.  ..CCCC..  ...CC...    ..CC....
BBBBBBBB  ....OO    ......GG  .RRRRR.  RRRRRRRR  .CCCCCC.  ...CC...    .CC.....
BBBWWBBB  ...OO.    G....GG.  ..RRR..  RWWWWWWR  CC.CC.CC  ...CC...    CCCCCCCC
BBBWWBBB  ..OO..    GG..GG..  .RRRRR.  RWWWWWWR  ...CC...  CC.CC.CC    CCCCCCCC
BBBWWBBB  ......    .GGGG...  RRR.RRR  RRRRRRRR  ...CC...  .CCCCCC.    .CC.....
.BBWWBB.  ..OO..    ..GG....  RR...RR  .RRRRRR.  ...CC...  ..CCCC..    ..CC....
..BBBB..  ..OO..    ........  .......  ..RRRR..  ...CC...  ...CC...    ...C....

arrow_right  play  pause  heart    star     party     gift     cake     tree
....C...     G...  YY.YY  .RR.RR.  ...Y...  ..G..R.C  .YY.YY.  .Y.Y.Y.  ...Y...
....CC..     GG..  YY.YY  RPRRRRR  ...Y...  ....R...  ..YYY..  .C.C.C.  ...G...
.....CC.     GGG.  YY.YY  RRRRRRR  YYYYYYY  ..Y...G.  RRRYRRR  .C.C.C.  ..GGR..
CCCCCCCC     GGGG  YY.YY  RRRRRRR  .YYYYY.  ..YY.V..  RRRYRRR  WWWWWWW  .GGGGG.
CCCCCCCC     GGG.  YY.YY  .RRRRR.  ..YYY..  .OOYY..P  ...Y...  PWPWPWP  ..YGG..
.....CC.     GG..  YY.YY  ..RRR..  .YYYYY.  .YOOYY..  RRRYRRR  PPPPPPP  .GGGGG.
....CC..     G...  YY.YY  ...R...  .YY.YY.  YYYO..C.  RRRYRRR  PPPPPPP  GRGGGYG
....C...     ....  .....  .......  .Y...Y.  OY......  RRRYRRR  wwwwwww  ...N...

smile     sad       thumbs_up  dot_red  dot_yellow  dot_green
..YYYY..  ..YYYY..  ....Y...   .....    .....       .....
.YYYYYY.  .YYYYYY.  ...YY...   .RRR.    .YYY.       .GGG.
YY.YY.YY  YY.YY.YY  ...YY...   RRRRR    YYYYY       GGGGG
YYYYYYYY  YYYYYYYY  B.YYYYYY   RRRRR    YYYYY       GGGGG
Y.YYYY.Y  YYY..YYY  BYYYYYO.   RRRRR    YYYYY       GGGGG
YY....YY  YY.YY.YY  BYYYYYYY   .RRR.    .YYY.       .GGG.
.YYYYYY.  .YYYYYY.  BYYYYYO.   .....    .....       .....
..YYYY..  ..YYYY..  B.YYYYY.   .....    .....       .....
"""

EMOJI: Final = {
    "sunny": "☀🌞🔆🌅🌄",
    "clear_night": "🌙🌛🌜",
    "partlycloudy": "⛅🌤🌥",
    "cloudy": "☁",
    "fog": "🌫🌁",
    "rainy": "🌧🌦",
    "pouring": "☔☂",
    "lightning": "🌩",
    "lightning_rainy": "⛈",
    "snowy": "🌨",
    "windy": "💨🌬",
    "exceptional": "🌪🌀",
    "snowflake": "❄🥶",
    "thermometer": "🌡",
    "drop": "💧💦🚰🚿",
    "door": "🚪",
    "window": "🪟",
    "lock": "🔒🔐🔏",
    "unlock": "🔓",
    "key": "🔑🗝",
    "bulb": "💡",
    "plug": "🔌",
    "battery": "🔋",
    "battery_low": "🪫",
    "bolt": "⚡",
    "washer": "🧺",
    "bin": "🗑🚮♻",
    "car": "🚗🚘🚙",
    "mail": "✉📧📨📩📪📫📬📭📮💌",
    "package": "📦",
    "bell": "🔔🛎",
    "timer": "⏳⌛⏲⏱",
    "clock": "⏰⌚🕰🕐🕑🕒🕓🕔🕕🕖🕗🕘🕙🕚🕛",
    "calendar": "📅📆🗓",
    "music": "🎵🎶🎼🎧",
    "speaker": "🔊🔉🔈📢📣",
    "person": "👤👥🧑👨👩🧒👦👧👪🧍🚶🏃",
    "home": "🏠🏡🏘",
    "fire": "🔥",
    "leaf": "🍃🌿🌱🪴",
    "wifi": "📶🛜",
    "phone": "📞☎📱",
    "bed": "🛏🛌😴💤",
    "coffee": "☕🍵",
    "paw": "🐾🐶🐕🐱🐈",
    "money": "💰🪙💵💶💷💸",
    "warning": "⚠❗❕",
    "alarm": "🚨",
    "info": "ℹ",
    "question": "❓❔",
    "check": "✅✔☑✓",
    "cross": "❌❎✖✗✘",
    "stop": "⛔🛑🚫",
    "arrow_up": "⬆🔼🔺📈",
    "arrow_down": "⬇🔽🔻📉",
    "arrow_left": "⬅",
    "arrow_right": "➡",
    "play": "▶",
    "pause": "⏸",
    "heart": "❤❣💕💖💗💓💞💘💝🩷🧡💛💚💙💜🤍😍🥰😘",
    "star": "⭐🌟✨",
    "party": "🎉🎊🥳🎈",
    "gift": "🎁",
    "cake": "🎂🍰🧁",
    "tree": "🎄🌲",
    "smile": "🙂😊☺😀😃😄😁😆😅😂🤣😉😎",
    "sad": "🙁☹😞😔😟😢😭",
    "thumbs_up": "👍👌",
    "dot_red": "🔴🟥",
    "dot_yellow": "🟡🟨",
    "dot_green": "🟢🟩",
}
