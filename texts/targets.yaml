- at: [exceptions.*.message]
  texts:
    no_light_to_answer:
      en: The {field} has no available chain or segment, so there is nothing to answer with.
      zh-Hans: "{field} 中没有可用的灯链或分段，因此没有可返回的内容。"
    cannot_exclude:
      en: "{field}: this acts on all of {light}, so no part of it can be left out. Target its segments instead."
      zh-Hans: "{field}：此操作作用于整个 {light}，无法排除其中一部分。请改为以它的分段为目标。"
