- at: [exceptions.*.message]
  texts:
    ends_before_transition:
      en: "{field}: on a single group, {effect} would end before this transition does. Start it on a chain or a segment."
      zh-Hans: "{field}：在单个灯组上，{effect} 会在此过渡完成前结束。请在灯链或分段上启动它。"
    ranges_and_ends:
      en: Give either {field}, or first and last.
      zh-Hans: "{field} 不能与 first、last 同时使用。"
    ranges_expected:
      en: "{field} must be a text with numbers and ranges, such as 1-5, 9."
      zh-Hans: "{field} 必须是由数字和范围组成的文本，如 1-5, 9。"
    more_colors_than_groups:
      en: "{field}: there are {count} colors, but the ranges have room for {max}. Nothing was painted."
      zh-Hans: "{field}：有 {count} 个颜色，但范围内只有 {max} 个灯组。未涂任何颜色。"
    too_many_colors:
      en: "{field}: the color at position {position} would land on group {group} of {light}, but the range ends at group {last}. Nothing was painted."
      zh-Hans: "{field}：第 {position} 个颜色会落在 {light} 的灯组 {group} 上，但范围只到灯组 {last}。未进行涂色。"
    not_a_chain_or_segment:
      en: The {field} must include the light of a chain or a segment. A single group is not enough.
      zh-Hans: "{field} 必须包含灯链或分段的灯，不能只有单个灯组。"

- at: [services.set_groups.*]
  texts:
    name:
      en: Paint groups
      zh-Hans: 为灯组涂色
    description:
      en: Gives each group in a range of a chain or segment its own color, all in one frame.
      zh-Hans: 为灯链或分段中某个范围内的每个灯组分别设置颜色，在同一帧内生效。
    fields.colors.name:
      en: Colors
      zh-Hans: 颜色
    fields.colors.description:
      en: "A color for each group: a name like red, a hex color like #ff8800, or numbers like 255, 136, 0. Black switches a group off."
      zh-Hans: "每个灯组一个颜色：英文名称（如 red）、十六进制颜色（如 #ff8800）或数字（如 255, 136, 0）。黑色会关闭灯组。"
    fields.first.name:
      en: First group
      zh-Hans: 起始灯组
    fields.first.description:
      en: Where the first color goes, counted from the target's own first group in its own direction.
      zh-Hans: 第一个颜色所在的位置，从目标自身的第一个灯组起，按它自己的方向计数。
    fields.last.name:
      en: Last group
      zh-Hans: 结束灯组
    fields.last.description:
      en: Repeats the colors up to this group. Without it, each color is used once.
      zh-Hans: 重复这些颜色，直到此灯组为止。不填则每个颜色只用一次。
    fields.ranges.name:
      en: Ranges
      zh-Hans: 范围
    fields.ranges.description:
      en: In place of the first and last group, such as 1-5, 9, 20-12. The colors repeat over these groups in this order.
      zh-Hans: 用来代替起始和结束灯组，例如 1-5, 9, 20-12。颜色按此顺序在这些灯组上重复。
    fields.brightness.name:
      en: Brightness
      zh-Hans: 亮度
    fields.brightness.description:
      en: From 0 to 255. Without it, the target's own brightness is used.
      zh-Hans: 范围为 0 到 255。不填则使用目标自身的亮度。
    fields.transition.name:
      en: Transition
      zh-Hans: 过渡时间
    fields.transition.description:
      en: How long the groups take to fade to their colors.
      zh-Hans: 灯组渐变到各自颜色所用的时间。

- at: [services.notify.*]
  texts:
    name:
      en: Notify (blink or flash)
      zh-Hans: 灯光通知（闪烁）
    description:
      en: Lets a chain or segment blink or flash, or shows a color, an effect, a picture or a playlist, for a time. Afterwards everything is as it was before.
      zh-Hans: 让灯链或分段闪烁，或短暂显示一种颜色、效果、画面或播放列表，之后一切恢复原样。
    fields.color.name:
      en: Color
      zh-Hans: 颜色
    fields.color.description:
      en: The color to show, or to tint the effect with. Without it, white.
      zh-Hans: 要显示的颜色，或用来给效果着色的颜色。不填则为白色。
    fields.effect.name:
      en: Effect
      zh-Hans: 效果
    fields.effect.description:
      en: The effect, picture or playlist to show, such as blink. Without it, the color is steady.
      zh-Hans: 要显示的效果（如闪烁）、画面或播放列表。不填则颜色常亮。
    fields.duration.name:
      en: Duration
      zh-Hans: 持续时间
    fields.duration.description:
      en: How long to show it. 0 ends the notification with this ID, or without an ID all on this light.
      zh-Hans: 显示多长时间。设为 0 会结束带有此标识的通知；不填标识则结束此灯上的所有通知。
    fields.brightness.name:
      en: Brightness
      zh-Hans: 亮度
    fields.brightness.description:
      en: From 1 to 255.
      zh-Hans: 范围为 1 到 255。
