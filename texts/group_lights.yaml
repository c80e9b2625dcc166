- at: [options.step.entities.*]
  texts:
    title:
      en: "{title}: entities"
      zh-Hans: "{title}：实体"

- at: [config.step.group_lights.*]
  texts:
    title:
      en: A long chain
      zh-Hans: 长灯链

- at:
    - config.step.group_lights.*
    - options.step.entities.*
  texts:
    data.group_lights:
      en: A light for each group
      zh-Hans: 每个灯组一盏灯
    data_description.group_lights:
      en: Without them a long chain starts and answers much faster, and may have more than 8,192 groups. Painting, pictures, scenes and voice work either way.
      zh-Hans: 关闭后，长灯链的启动和响应会快得多，并且可以超过 8,192 个灯组。涂色、画面、场景和语音不受影响。

- at: [options.step.remove_group_lights.*]
  texts:
    title:
      en: "{title}: remove the groups' lights?"
      zh-Hans: "{title}：要移除各灯组的灯吗？"
    submit:
      en: Remove them
      zh-Hans: 移除
    description:
      en: "This removes {count} lights, from `{first}` to `{last}`. Automations, scenes and dashboards that name one of them no longer reach it.\n\nThe lights of the chain and its segments stay. Switch the option on again, and the groups' lights come back with the same entity IDs."
      zh-Hans: "将移除 {count} 盏灯，从 `{first}` 到 `{last}`。引用这些灯的自动化、场景和仪表盘将无法再控制它们。\n\n灯链及其分段的灯会保留。再次开启此选项后，各灯组的灯会以相同的实体 ID 恢复。"

- at:
    - config.error.*
    - options.error.*
  texts:
    too_many_group_lights:
      en: A chain can have at most {max} such lights, and this one would have {count}. Switch them off.
      zh-Hans: 一条灯链最多有 {max} 盏这样的灯，而此灯链将有 {count} 盏。请关闭此项。

- at: [common.*]
  texts:
    warning_group_lights:
      en: "**This removes {count} lights,** from `{first}` to `{last}`. Automations, scenes and dashboards that name one of them no longer reach it."
      zh-Hans: "**将移除 {count} 盏灯**，从 `{first}` 到 `{last}`。引用这些灯的自动化、场景和仪表盘将无法再控制它们。"
