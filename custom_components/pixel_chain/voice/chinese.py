"""Simplified Chinese sentences and answers, translated by a model."""

from typing import Final

from .language import Language
from .lights import Kind

_DIGITS: Final = "一二三四五六七八九"
_UNIT: Final = f"({'|'.join(_DIGITS)})"

CHINESE: Final = Language(
    code="zh-Hans",
    sentences={
        "effect": (
            "<ba>{light}[的][<effect>]<set_to>{effect}[<effect>|模式]",
            "<ba>{light}[上]<start>{effect}[<effect>|模式]",
            "<ba>{light}[上](播放|开启|打开){effect}<effect>",
            "<set>{light}[的]<effect><to>{effect}",
        ),
        "stop": (
            "<stop>{light}[上][的]<effect>",
            "<ba>{light}[上][的](<effect><stop>|<stop><effect>)",
        ),
        "picture": (
            "<ba>{light}([上]<show>[<picture>]|[的]<picture><set_to>){picture}[<picture>]",
            "(把|将)[<picture>]{picture}[<picture>]显示(在|到){light}[上]",
        ),
        # Assist itself knows 调为暖白, but neither 调成 nor 暖白色.
        "white": (
            "<ba>{light}[的][颜色|色温](调|设|设置|调节|改|换|变)成{white}[色|光]",
            "<ba>{light}[的][颜色|色温](设|设置|设定|调|调节|改)(为|到){white}色",
        ),
        "faster": (
            "<ba>{light}[的][<effect>][的][速度][再][调|变|加]快[<a_bit>]",
            "(加快|调快){light}[的][<effect>][的][速度]",
        ),
        "slower": (
            "<ba>{light}[的][<effect>][的][速度][再][调|变|放|减]慢[<a_bit>]",
            "(减慢|放慢|调慢){light}[的][<effect>][的][速度]",
        ),
        "speed": (
            "<ba>{light}[的][<effect>]速度<set_to>[百分之]{percent}[%]",
            "<set>{light}[的][<effect>]速度<to>[百分之]{percent}[%]",
        ),
        "normal_speed": ("<ba>{light}[的](速度(<set_to>|恢复)正常|恢复正常速度)",),
        "palette": (
            "<ba>{light}[的]<palette><set_to>{palette}",
            "<ba>{light}使用{palette}<palette>",
            "<set>{light}[的]<palette><to>{palette}",
        ),
        "paint": (
            "<ba>{light}[的]<groups>[的颜色]<set_to>{color}[色|光]",
            "<set>{light}[的]<groups>[的颜色]<to>{color}[色|光]",
        ),
    },
    rules={
        "ba": "[把|将|让|给|在]",
        "set": "(设置|切换)",
        "to": "(为|成|到)",
        "set_to": "(设|设置|设定|调|调节|改|换|变|切换|涂)(为|成|到)",
        "start": "(显示|运行|启动)",
        "stop": "(停止|停掉|关闭|关掉|结束|取消)",
        "show": "(显示|展示)",
        "effect": "(效果|灯效|特效|动画)",
        "picture": "(图案|图片|画面)",
        "palette": "(配色|调色板)",
        "a_bit": "(一点|一点儿|点|一些|些)",
        "groups": "[第]{first}[[组](到|至)[第]{last}](组|个灯|颗灯)",
    },
    opening="[请|麻烦][你][帮我]",
    closing="[吧]",
    articles=(),
    nouns=("灯", "的灯", "灯带", "的灯带", "灯光"),
    names_with_area=("{area}{name}", "{area}的{name}"),
    colors={
        "white": "白",
        "black": "黑",
        "red": "红",
        "orange": "橙",
        "yellow": "黄",
        "green": "绿",
        "blue": "蓝",
        "purple": "紫",
        "brown": "棕",
        "pink": "(粉|粉红)",
        "turquoise": "青绿",
        "cyan": "青",
        "magenta": "(品红|洋红)",
        "violet": "紫罗兰",
        "gold": "金",
    },
    whites={2000: "烛光", 2700: "(暖白|暖)", 4000: "(冷白|冷)", 6500: "(日光|正白)"},
    respellings={"七彩": "7彩", "效果自带": "默认"},
    number_template=(
        f"({_UNIT}|[{_UNIT}]十[{_UNIT}]|(两|{_UNIT})百[零{_UNIT}|{_UNIT}十[{_UNIT}]])"
    ),
    number_words={
        **{word: n for n, word in enumerate(_DIGITS, 1)},
        "两": 2,
        "十": 10,
        "百": 100,
    },
    multipliers=frozenset("十百"),
    said_of_others={
        Kind.LIGHT: (
            "关闭{}",
            "把{}关掉",
            "把{}设为红色",
            "设置{}为红色",
            "把{}调成暖白",
            "把{}调为暖白色",
            "把{}设为彩虹",
            "让{}快一点",
            "让{}慢一点",
        ),
        Kind.FAN: (
            "关闭{}",
            "把{}关掉",
            "把{}的速度设为50%",
            "设置{}的速度为50%",
            "让{}快一点",
            "让{}慢一点",
        ),
        Kind.SWITCH: ("关闭{}", "把{}关掉"),
        Kind.PLACE: ("关闭{}", "把{}设为红色"),
    },
    answers={
        "effect": "{light}正在运行{effect}效果。",
        "stopped": "已停止{light}的效果。",
        "no_effect": "{light}没有正在运行的效果。",
        "picture": "{light}正在显示{picture}。",
        "no_picture": "{light}没有名为{picture}的画面。",
        "white": "{light}已设为{color}色。",
        "speed": "{light}的速度是{percent}%。",
        "idle_speed": "{light}的速度是{percent}%，但没有正在运行的效果。",
        "fastest": "{light}已经是最快了。",
        "slowest": "{light}已经是最慢了。",
        "bad_speed": "速度的范围是{min}%到{max}%。",
        "palette": "{light}的配色是{palette}。",
        "group": "{light}的第{first}组已设为{color}色。",
        "groups": "{light}的第{first}到{last}组已设为{color}色。",
        "bad_group": "{light}只有第1到{length}组。",
        "withheld_group": "{light}的第{first}组未公开给语音助手。",
        "no_colors": "{light}只有一种颜色。",
        "disabled": "{light}的这项设置已被禁用。",
        "unavailable": "{light}当前不可用。",
        "ambiguous": "有不止一盏灯叫{light}。",
        "not_allowed": "你没有控制{light}的权限。",
        "failed": "抱歉，无法调整{light}。",
        "not_understood": "抱歉，我没有听懂。",
    },
)
