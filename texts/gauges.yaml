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
