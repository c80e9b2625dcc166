- at:
    - exceptions.*.message
    - options.error.*
    - config_subentries.segment.error.*
    - config_subentries.stairs.error.*
  texts:
    invalid_range:
      en: "The range at position {position}, {value}, cannot be read. Write numbers and ranges with commas between them, as in 23-25, 48."
      zh-Hans: "无法读取第 {position} 个范围 {value}。请用逗号分隔数字和范围，如 23-25, 48。"
    range_outside_the_chain:
      en: "The range at position {position}, {value}, names a group that does not exist. Use numbers from 1 to {max}."
      zh-Hans: "第 {position} 个范围 {value} 包含不存在的灯组。请使用 1 到 {max} 之间的数字。"
    ambiguous_comma:
      en: "At position {position}, {value} may be one number or two. Write “{one}” or “{two}”."
      zh-Hans: "第 {position} 处的 {value} 既可能是一个数，也可能是两个数。请写成“{one}”或“{two}”。"
    too_many_ranges:
      en: Enter at most {max} ranges.
      zh-Hans: 最多可输入 {max} 个范围。

- at:
    - exceptions.*.message
    - config_subentries.segment.error.*
    - config_subentries.stairs.error.*
  texts:
    ranges_overlap:
      en: The range at position {position}, {value}, names group {group} a second time.
      zh-Hans: 第 {position} 个范围 {value} 再次包含了灯组 {group}。
