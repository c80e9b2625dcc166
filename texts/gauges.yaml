- at: [services.show_gauge.*]
  texts:
    name:
      en: Show gauge
      zh-Hans: 显示量表
    description:
      en: Shows an entity's value as a bar that follows it, such as a timer, a song, a cover or a battery.
      zh-Hans: 把实体的数值显示为随之变化的光条，例如计时器、歌曲进度、窗帘或电池。
    fields.source.name:
      en: Source
      zh-Hans: 来源
    fields.source.description:
      en: The entity whose value is shown.
      zh-Hans: 要显示其数值的实体。
    fields.attribute.name:
      en: Attribute
      zh-Hans: 属性
    fields.attribute.description:
      en: An attribute to show in place of the entity's usual value.
      zh-Hans: 显示这个属性，而不是实体通常的数值。
    fields.min.name:
      en: Empty at
      zh-Hans: 起点值
    fields.min.description:
      en: The value of an empty gauge. If left out, the source's own lowest value, or 0.
      zh-Hans: 量表为空时的数值。不填则为来源自身的最小值，或 0。
    fields.max.name:
      en: Full at
      zh-Hans: 满量程值
    fields.max.description:
      en: The value of a full gauge. Needed only if the source has no range of its own, as a temperature has none.
      zh-Hans: 量表全满时的数值。仅在来源自身没有范围时（例如温度）才需要填写。
    fields.style.name:
      en: Style
      zh-Hans: 样式
    fields.style.description:
      en: How the value is drawn.
      zh-Hans: 数值的绘制方式。
    fields.colors.name:
      en: Colors
      zh-Hans: 颜色
    fields.colors.description:
      en: One color, or several that blend from the empty end to the full one. If left out, white.
      zh-Hans: 一种颜色，或从空端渐变到满端的多种颜色。不填则为白色。
    fields.thresholds.name:
      en: Thresholds
      zh-Hans: 阈值
    fields.thresholds.description:
      en: From each value upward, its color replaces the gauge's.
      zh-Hans: 达到某个数值后，量表改用对应的颜色。
    fields.zones.name:
      en: Show the thresholds as zones
      zh-Hans: 把阈值显示为分区
    fields.zones.description:
      en: Each part of the gauge keeps the color of its own value, as on a level meter.
      zh-Hans: 量表的每一部分保持其所在数值的颜色，就像电平表。
    fields.background.name:
      en: Background
      zh-Hans: 背景色
    fields.background.description:
      en: The color of the empty part. If left out, dark.
      zh-Hans: 空白部分的颜色。不填则不亮。
    fields.unknown_color.name:
      en: Color without a value
      zh-Hans: 无数值时的颜色
    fields.unknown_color.description:
      en: Fills the gauge while the source has no number. If left out, the gauge shows dim dashes.
      zh-Hans: 来源没有数值时用这种颜色填满量表。不填则显示暗淡的虚线。
    fields.reverse.name:
      en: Reverse
      zh-Hans: 反向
    fields.reverse.description:
      en: Starts at the far end.
      zh-Hans: 从另一端开始。
    fields.brightness.name:
      en: Brightness
      zh-Hans: 亮度
    fields.brightness.description:
      en: If left out, the light's own.
      zh-Hans: 不填则使用灯当前的亮度。
    fields.while_active.name:
      en: Only while the source runs
      zh-Hans: 仅在来源运行时显示
    fields.while_active.description:
      en: Lies over the light while a timer runs, a song plays or a cover moves, holds during a pause, and then leaves.
      zh-Hans: 在计时器运行、歌曲播放或窗帘移动期间覆盖在灯上，暂停时保持不动，结束后消失。
    fields.duration.name:
      en: Duration
      zh-Hans: 持续时间
    fields.duration.description:
      en: Show it as a notification for this long, and then what was there before. 0 ends a notification. If left out, it stays.
      zh-Hans: 作为通知显示这么久，然后恢复原来的内容。0 表示结束通知。不填则一直显示。
    fields.id.name:
      en: ID
      zh-Hans: 标识
    fields.id.description:
      en: A name for the notification. Another with the same name replaces it.
      zh-Hans: 这条通知的名称。同名的新通知会替换它。
    fields.priority.name:
      en: Priority
      zh-Hans: 优先级
    fields.priority.description:
      en: Which notification shows. The highest does, and the usual one is 50.
      zh-Hans: 决定显示哪条通知。优先级最高的显示，默认为 50。

- at: [selector.gauge_style.options.*]
  texts:
    bar:
      en: A bar from one end
      zh-Hans: 从一端开始的光条
    dot:
      en: A dot
      zh-Hans: 光点
    middle:
      en: A bar from the middle to both ends
      zh-Hans: 从中间向两端伸展的光条

- at: [selector.threshold.fields.*]
  texts:
    value.name:
      en: From this value
      zh-Hans: 从此数值起
    color.name:
      en: Color
      zh-Hans: 颜色

- at:
    - entity.light.chain.state_attributes.effect.state.*
    - entity.light.group.state_attributes.effect.state.*
    - entity.light.output.state_attributes.effect.state.*
  texts:
    gauge:
      en: Gauge
      zh-Hans: 量表

- at: [exceptions.*.message]
  texts:
    invalid_gauge_source:
      en: "{field}: {value} is not an entity's ID. Give one such as sensor.tank_level."
      zh-Hans: "{field}：{value} 不是实体 ID。请填写类似 sensor.tank_level 的 ID。"
    empty_range:
      en: "{field}: a gauge cannot be empty and full at the same value. Give min and max different values."
      zh-Hans: "{field}：量表不能在同一个数值上既为空又为满。请为 min 和 max 填写不同的数值。"
    invalid_thresholds:
      en: "{field}: give a list of up to {max} thresholds, each with a value and a color."
      zh-Hans: "{field}：请提供最多 {max} 个阈值的列表，每个阈值包含 value 和 color。"
    needs_range:
      en: "{source} has no range of its own. Give max, the value of a full gauge, and min if the empty one is not 0."
      zh-Hans: "{source} 自身没有范围。请填写 max（量表全满时的数值）；如果量表为空时不是 0，还要填写 min。"
    missing_gauge_source:
      en: "{field}: there is no entity {source}."
      zh-Hans: "{field}：不存在实体 {source}。"
