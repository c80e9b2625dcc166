- at: [services.show_value.*]
  texts:
    name:
      en: Show value
      zh-Hans: 显示数值
    description:
      en: Shows an entity's state on a panel, with its unit and an icon, and keeps it current.
      zh-Hans: 在面板上显示实体的状态及其单位和图标，并随时更新。
    fields.source.name:
      en: Source
      zh-Hans: 来源
    fields.source.description:
      en: The entity to show. A weather entity shows its temperature, and a timer counts down.
      zh-Hans: 要显示的实体。天气实体显示温度，计时器显示倒计时。
    fields.attribute.name:
      en: Attribute
      zh-Hans: 属性
    fields.attribute.description:
      en: An attribute to show in place of the state.
      zh-Hans: 要显示的属性，用来代替状态。
    fields.label.name:
      en: Label
      zh-Hans: 标签
    fields.label.description:
      en: Words before the value, or above it if there is room.
      zh-Hans: 写在数值前面的文字，放得下时写在数值上方。

- at: [services.show_clock.*]
  texts:
    name:
      en: Show clock
      zh-Hans: 显示时钟
    description:
      en: Shows the time or the date on a panel, and keeps it current.
      zh-Hans: 在面板上显示时间或日期，并随时更新。
    fields.style.name:
      en: Style
      zh-Hans: 样式
    fields.style.description:
      en: Whether to show the time or the date.
      zh-Hans: 显示时间还是日期。
    fields.hours.name:
      en: Hours
      zh-Hans: 小时制
    fields.hours.description:
      en: If left out, as is usual for your home's language and country.
      zh-Hans: 不填则按家庭的语言和国家或地区的习惯。

- at: [selector.*]
  texts:
    clock_style.options.time:
      en: Time
      zh-Hans: 时间
    clock_style.options.date:
      en: Date
      zh-Hans: 日期
    clock_hours.options.12:
      en: 12 hours
      zh-Hans: 12 小时制
    clock_hours.options.24:
      en: 24 hours
      zh-Hans: 24 小时制

- at: [common.*]
  texts:
    value_unavailable:
      en: Unavailable
      zh-Hans: 不可用
    value_unknown:
      en: Unknown
      zh-Hans: 未知
    value_missing:
      en: Not found
      zh-Hans: 未找到

- at:
    - entity.light.chain.state_attributes.effect.state.*
    - entity.light.group.state_attributes.effect.state.*
    - entity.light.output.state_attributes.effect.state.*
  texts:
    value:
      en: Value
      zh-Hans: 数值
    clock:
      en: Clock
      zh-Hans: 时钟
    formula:
      en: Formula
      zh-Hans: 公式
