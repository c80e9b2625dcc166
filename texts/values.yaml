- at:
    - config.error.*
    - config_subentries.segment.error.*
    - config_subentries.stairs.error.*
  texts:
    invalid_name:
      en: Enter a name of 1 to {max} characters, on one line.
      zh-Hans: 请输入 1 到 {max} 个字符的名称，不能换行。

- at:
    - config.error.*
    - options.error.*
    - config_subentries.segment.error.*
    - config_subentries.stairs.error.*
  texts:
    whole_number_out_of_range:
      en: Enter a whole number from {min} to {max}.
      zh-Hans: 请输入 {min} 到 {max} 之间的整数。

- at: [exceptions.*.message]
  texts:
    number_out_of_range:
      en: "{field} must be a number from {min} to {max}."
      zh-Hans: "{field} 必须是 {min} 到 {max} 之间的数字。"
    whole_number_out_of_range:
      en: "{field} must be a whole number from {min} to {max}."
      zh-Hans: "{field} 必须是 {min} 到 {max} 之间的整数。"
    invalid_name:
      en: "{field} must be a text of 1 to {max} characters, on one line."
      zh-Hans: "{field} 必须是 1 到 {max} 个字符的文本，且不能换行。"
    missing_choice:
      en: "{field} is missing. Use one of: {choices}."
      zh-Hans: "缺少 {field}。可用的值：{choices}。"
    unknown_choice:
      en: "{field} cannot be {value}. Use one of: {choices}."
      zh-Hans: "{field} 不能是 {value}。可用的值：{choices}。"

- at: [options.error.*]
  texts:
    number_out_of_range:
      en: Enter a number from {min} to {max}.
      zh-Hans: 请输入 {min} 到 {max} 之间的数字。
