- at: [services.play.fields.*, services.notify.fields.*, services.adjust.fields.*, selector.entry.fields.*]
  texts:
    colors.name:
      en: "Colors"
      zh-Hans: "颜色"
    colors.description:
      en: "1 to 256 colors for the effect. Typed, they are such as red, #ff8800, or a Coolors link."
      zh-Hans: "效果使用的 1 到 256 个颜色。输入时可写 red, #ff8800 或 Coolors 链接。"
    palette.name:
      en: "Palette"
      zh-Hans: "配色"
    palette.description:
      en: "A built-in palette or one of your own, in place of colors."
      zh-Hans: "内置或自定义配色，用来代替颜色。"
    background.name:
      en: "Background"
      zh-Hans: "背景色"
    background.description:
      en: "What the effect's dark parts show."
      zh-Hans: "效果中暗的部分所显示的颜色。"
    speed.name:
      en: "Speed"
      zh-Hans: "速度"
    speed.description:
      en: "From 10 to 1000 %, or 0 to hold the effect still."
      zh-Hans: "10 到 1000 %，填 0 则效果静止。"
    size.name:
      en: "Size"
      zh-Hans: "大小"
    size.description:
      en: "The width or density of the effect's shapes, from 10 to 1000 %."
      zh-Hans: "效果中图案的宽度或密度，10 到 1000 %。"
    reverse.name:
      en: "Reverse"
      zh-Hans: "反向"
    reverse.description:
      en: "Runs the effect from the far end."
      zh-Hans: "从另一端开始运行效果。"
    mirror.name:
      en: "Mirror"
      zh-Hans: "镜像"
    mirror.description:
      en: "Runs the effect from both ends to the middle."
      zh-Hans: "从两端向中间运行效果。"
    width.name:
      en: "Width"
      zh-Hans: "宽度"
    width.description:
      en: "How many groups (LED pixels) each pixel of the effect covers."
      zh-Hans: "效果的每个像素覆盖多少个灯组（灯珠）。"
    spacing.name:
      en: "Spacing"
      zh-Hans: "间隔"
    spacing.description:
      en: "How many dark groups follow each pixel of the effect."
      zh-Hans: "效果的每个像素之后留多少个不亮的灯组。"
    formula.name:
      en: "Formula"
      zh-Hans: "公式"
    formula.description:
      en: "A formula's text, for this once, in place of an effect."
      zh-Hans: "公式的文本，仅用于这一次，用来代替效果。"

- at: [services.adjust.*]
  texts:
    name:
      en: "Adjust effect"
      zh-Hans: "调整效果"
    description:
      en: "Changes the running effect without starting it again. What you leave out stays as it is. The changes last until the next effect."
      zh-Hans: "修改正在运行的效果，而不重新开始。未填写的设置保持不变。修改保持到下一个效果开始。"
    fields.color.name:
      en: "Tint"
      zh-Hans: "着色"
    fields.color.description:
      en: "The light's color, which filters the effect. White is no tint."
      zh-Hans: "灯的颜色，它像滤镜一样作用于效果。白色表示不着色。"

- at: [exceptions.*.message]
  texts:
    nothing_to_adjust:
      en: "{light} runs no effect of its own. Start one first, or choose the light that runs it."
      zh-Hans: "{light} 没有在运行自己的效果。请先启动一个效果，或者选择正在运行该效果的灯。"

- at: [selector.entry.fields.*]
  texts:
    effect.name:
      en: "Effect"
      zh-Hans: "效果"
    effect.description:
      en: "An effect, or a picture as “picture: NAME”."
      zh-Hans: "一个效果，或写成“picture: 名称”的画面。"
    seconds.name:
      en: "Time"
      zh-Hans: "时长"
    transition.name:
      en: "Cross-fade"
      zh-Hans: "过渡时间"
    color.name:
      en: "Tint"
      zh-Hans: "着色"
    brightness.name:
      en: "Brightness"
      zh-Hans: "亮度"

- at: [selector.*]
  texts:
    picked_color.fields.color.name:
      en: "Color"
      zh-Hans: "颜色"
    colors.choices.picked:
      en: "Pick"
      zh-Hans: "选择"
    colors.choices.typed:
      en: "Type"
      zh-Hans: "输入"
    entries.choices.names:
      en: "By name"
      zh-Hans: "按名称"
    entries.choices.looks:
      en: "With own settings"
      zh-Hans: "单独设置"
