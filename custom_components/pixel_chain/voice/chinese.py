"""Simplified Chinese sentences, words and answers, translated by a model."""

from typing import Final

from .vocabulary import Language, spelled_numbers
from .words import Word

_NUMBERS: Final = spelled_numbers("zh", "numbering", "cardinal", "cardinal-alternate2")
# 一百五 is short for 一百五十.
_NUMBERS.update({t[:3]: n for t, n in _NUMBERS.items() if n > 100 and t[3:] == "十"})


def _words(stems: str, ends: str) -> str:
    return "|".join(stem + end for stem in stems.split("|") for end in ends.split("|"))


_SET: Final = "设|设置|设定|调|调节|调整|改|换|变|切换|涂|弄"
_A_BIT: Final = "一点|点|一些|些"

CHINESE: Final = Language(
    code="zh-Hans",
    templates=(
        "[{a}]<light>([{b}]<keyword>|[{b}](到|为|成|的|从|灯)[ ]<digit>|<digit>)[{c}]",
        "[{a}]<keyword>[{b}]<light>[{c}]",
    ),
    keywords="点钟|(0|1|2|3|4|5|6|7|8|9)[ ]点",
    writing=(
        r"把(?P<text>[^\0]+)写[在到]\0",
        r"\0[上里]?面?(?:写[上下出]?|滚动显示|显示文[字本]):?(?P<text>[^\0]+?)。?$",
        r"\0[上里]?面?显示:?(?P<text>[\"“「][^\0]+?)。?$",
        r"\0[上里]?面?(?P<maybe>显示)(?P<text>[^\0]+?)。?$",
    ),
    fields={"reverse": "反向|反方向|倒着|反过来", "mirror": "镜像|对称"},
    words={
        Word.FILLER: (
            f"{_SET}|把|将|让|给|在|的|得|地|上|里|里面|用|使用|来|来个|来点|它|都"
            "|请|请问|麻烦|你|帮|帮忙|帮我|给我|我想|我要|我想要|谢谢"
            "|快把|快点把|赶快|吧|啊|呀|呢|了"
            "|一下|一下子|一些|些|儿|稍微|再"
            "|现在|当前|目前|正在|全部|所有|整个|整条|这个"
            "|灯带|灯条|灯光|色|光|交替|相间"
        ),
        Word.A_BIT: "点|一点",
        Word.POSITION: (
            f"{_words('上|下', '面|边|方|部|半|段|端|层|头|排')}|最上|最下|左|右|顶|底"
            f"|{_words('前|后|前面|后面|前面的|后面的', '灯|灯珠|台阶')}|中间"
            "|中部|中段|中央|头|尾|末|端|侧|边|角|外|内|远|近|行|列|排|段|部分|其余|其他"
            "|剩下|除了|只"
        ),
        Word.TIME: (
            "分|分钟|秒|时|小时|钟头|刻|点钟|点半|早|晚|夜|午|晨|天黑|天亮|今天|明天|每天"
            "|后天|整天|周|星期|之后|以后|之前|以前|过后|直到|一会|待会|稍后|等会|等一下"
            "|片刻|暂时|慢慢|逐渐|日出时|日落时|日出后|日落后|晚上|早上|上午|下午|中午"
            "|今晚|明早|明晚|傍晚|半夜|凌晨"
        ),
        Word.WRITE: "写|写上|写下|写出|写在|写到|滚动|文字|文本",
        Word.TURN_ON: "打开|开|开启|点亮|亮|亮起|亮起来|快开|快打开|快点打开",
        Word.OFF: "关|关闭|关掉|关上|熄灭|灭|灭掉|快关|快关掉|快点关掉",
        Word.STOP: "停|停止|停掉|停下|停下来|结束|取消|去掉|清除|无",
        Word.SHOW: "显示|展示|运行|启动|开始|上面显示|上面运行",
        Word.PLAY: "播放|放",
        Word.UP: "高|提高|增加|加|大|加大",
        Word.DOWN: "低|降低|降|减少|减|小|减小",
        Word.ASK: "什么|啥|哪个|哪种|多少|几|是|着|是不是|是否|有没有|有多少|有几",
        (Word.ASK, Word.LIST): "哪些|有哪些|有什么|列出",
        Word.WHETHER: "吗|么",
        Word.MAY: "能|可以|能不能|可不可以|能否|好吗|好不好|行吗",
        Word.EFFECT: "效果|灯效|特效|动画|模式|公式",
        Word.PICTURE: "图案|图片|画面",
        Word.PLAYLIST: "播放列表|列表",
        Word.PALETTE: "配色|配色方案|调色板",
        Word.COLOR: "颜色|色温",
        Word.SPEED: "速度|速",
        (Word.ASK, Word.SPEED): "多快",
        Word.SIZE: "大小|尺寸",
        Word.BRIGHTNESS: "亮度",
        (Word.ASK, Word.BRIGHTNESS): "多亮",
        (Word.SPEED, Word.UP): "快|更快|加快|加速|太慢",
        (Word.SPEED, Word.DOWN): "慢|更慢|放慢|减慢|减速|慢下来|太快",
        (Word.SPEED, Word.MOST): "最快|全速",
        (Word.SPEED, Word.LEAST): "最慢",
        (Word.BRIGHTNESS, Word.UP): (
            f"调亮|变亮|更亮|加亮|太暗|{_words('亮|调亮|变亮', _A_BIT)}"
        ),
        (Word.BRIGHTNESS, Word.DOWN): "暗|更暗|暗下来|太亮",
        (Word.BRIGHTNESS, Word.MOST): "最亮",
        (Word.BRIGHTNESS, Word.LEAST): "最暗",
        Word.GROUP: f"组|组灯|颗|个|个灯|颗灯|盏灯|{_words('|个|颗', '灯珠|像素|led')}",
        (Word.GROUP, Word.STEP): f"级|阶|{_words('|个|级|节|层', '台阶')}",
        Word.LAMP: "灯",
        (Word.TH, Word.GROUP): "号|号灯|号灯珠",
        Word.NTH: "第",
        Word.FIRST: "前|前面",
        Word.LAST: "后|后面|最后|倒数",
        (Word.LAST, Word.GROUP): _words("最后一", "组|个|颗|个灯|颗灯"),
        (Word.LAST, Word.GROUP, Word.STEP): _words("最后一", "级|级台阶|个台阶"),
        Word.ODD: "奇数|单数",
        Word.EVEN: "偶数|双数",
        Word.PERCENT: "%|百分之",
        Word.KELVIN: "k|开尔文",
        Word.TIMES: "倍",
        Word.LEAST: "最低|最小",
        Word.QUARTER: "四分之一",
        Word.HALF: "半|一半|半段|半部分",
        Word.NORMAL: "正常|默认|恢复|重置|恢复正常|恢复默认|恢复到正常|恢复为正常",
        Word.MOST: "最高|最大",
        Word.FROM: "从",
        Word.TO: "到|至|-|~",
        Word.AT: f"为|成|以|{_words(_SET, '到|至')}",
        Word.AND: "和|与|跟|及|并|并且|然后|同时",
        Word.COMMA: ",|、",
    },
    numbers=_NUMBERS,
    ordinals={},
    colors={
        "white": "白色|白",
        "black": "黑色|黑",
        "red": "红色|红",
        "orange": "橙色|橙|橘色|橘黄",
        "yellow": "黄色|黄",
        "green": "绿色|绿",
        "blue": "蓝色|蓝",
        "purple": "紫色|紫",
        "brown": "棕色|棕",
        "pink": "粉色|粉|粉红",
        "turquoise": "青绿色|青绿",
        "cyan": "青色|青",
        "magenta": "品红色|品红|洋红",
        "violet": "紫罗兰色|紫罗兰",
        "gold": "金色|金|金黄",
        "darkred": "深红色|深红|暗红",
        "darkgreen": "深绿色|深绿",
        "darkblue": "深蓝色|深蓝",
        "lightgreen": "浅绿色|浅绿",
        "lightblue": "浅蓝色|浅蓝",
        "skyblue": "天蓝色|天蓝",
        "#ffbf00": "琥珀色|琥珀",
        "2000K": "烛光色|烛光|蜡烛光",
        "2700K": "暖白色|暖白|暖色|暖光",
        "4000K": "冷白色|冷白|冷色|冷光",
        "6500K": "日光色|日光|正白",
    },
    respellings={"七彩": "7彩"},
    comma="、",
    space="",
    answers={
        "on": "{light}已打开。",
        "off": "{light}已关闭。",
        "brightness": "{light}的亮度是{percent}%。",
        "color": "{light}已设为{color}。",
        "effect": "{light}正在运行{name}效果。",
        "picture": "{light}正在显示{name}。",
        "playlist": "{light}正在播放{name}。",
        "palette": "{light}的配色是{name}。",
        "idle_palette": "{light}的配色是{name}，但没有正在运行的效果。",
        "fixed_colors": "{light}的配色是{name}，但{effect}效果的颜色是固定的。",
        "speed": "{light}的速度是{percent}%。",
        "idle_speed": "{light}的速度是{percent}%，但没有正在运行的效果。",
        "size": "{light}的效果大小是{percent}%。",
        "idle_size": "{light}的效果大小是{percent}%，但没有正在运行的效果。",
        "text": "{light}正在显示“{text}”。",
        "field": "{light}的{name}：{value}。",
        "covered": "{light}正被实时数据流覆盖，数据流结束后才看得到。",
        "stopped": "已停止{light}的效果。",
        "group": "{light}的第{groups}组{state}。",
        "groups": "{light}的第{groups}组{state}。",
        "step": "{light}的第{groups}级台阶{state}。",
        "steps": "{light}的第{groups}级台阶{state}。",
        "range": "{first}到{last}",
        "and_more": "{items}及另外{count}个",
        "state_on": "已打开",
        "state_off": "已关闭",
        "state_color": "已设为{color}",
        "state_brightness": "亮度为{percent}%",
        "state_effect": "正在运行{name}效果",
        "state_plain": "没有正在运行的效果",
        "groups_on": "{light}共有{length}组，其中{count}组亮着。",
        "steps_on": "{light}共有{length}级台阶，其中{count}级亮着。",
        "names": "{light}有{names}。",
        "no_names": "{light}还没有。",
        "idle": "{light}没有正在运行的效果。",
        "still": "{light}显示的是静态画面{name}，没有正在运行的效果。",
        "not_running": "{light}没有在运行{name}。",
        "effect_not_own": "{light}上的效果是在{owner}上启动的，请调整{owner}。",
        "most_speed": "{light}已经是最快了。",
        "least_speed": "{light}已经是最慢了。",
        "most_size": "{light}的效果已经是最大了。",
        "least_size": "{light}的效果已经是最小了。",
        "brightest": "已经是最亮了。",
        "dimmest": "已经是最暗了。",
        "dark": "灯是关着的，无法调暗。",
        "needs_effect": "请说出这要用于{light}的哪个效果。",
        "bad_speed": "速度的范围是{min}%到{max}%。",
        "bad_size": "大小的范围是{min}%到{max}%。",
        "bad_brightness": "亮度的范围是{min}%到{max}%。",
        "bad_kelvin": "色温的范围是{min} K到{max} K。",
        "bad_group": "{light}只有第1到{length}组。",
        "unexposed_group": "{light}的第{first}组未公开给语音助手。",
        "bad_step": "{light}只有第1到{length}级台阶。",
        "unexposed_step": "{light}的第{first}级台阶未公开给语音助手。",
        "unused": "{light}的这部分已标记为不使用，不会点亮。",
        "too_many_colors": "颜色比组还多。",
        "no_colors": "{light}只有一种颜色。",
        "no_effect": "{light}没有名为{name}的效果。",
        "no_picture": "{light}没有名为{name}的画面。",
        "no_playlist": "{light}没有名为{name}的播放列表。",
        "no_palette": "{light}没有名为{name}的配色。",
        "unknown_word": "抱歉，我不明白“{word}”。",
        "did_you_mean": "你是说{name}吗？",
        "which_effect": "请说出要在{light}上运行的效果。",
        "which_picture": "请说出要在{light}上显示的画面。",
        "which_playlist": "请说出要在{light}上播放的播放列表。",
        "which_palette": "请说出{light}要用的配色。",
        "which_groups": "请用编号说出{light}的组，例如“第1到5组”。",
        "no_position": "我分不清“{words}”是哪些组，请用编号说。",
        "no_timer": "我只能立即调整{light}，而“{words}”像是一个时间。",
        "whole_light": "这只能用于整个{light}，不能用于单独的组。",
        "one_thing": "抱歉，我无法在一句话里完成这些。",
        "disabled": "{light}的这项设置已被禁用。",
        "unavailable": "{light}当前不可用。",
        "ambiguous": "有不止一盏灯叫{light}。",
        "not_allowed": "你没有控制{light}的权限。",
        "failed": "抱歉，无法调整{light}。{reason}",
        "not_understood": "抱歉，我没有听懂。",
    },
)
