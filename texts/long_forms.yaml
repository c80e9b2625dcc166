- at:
    - options.step.init.*
  texts:
    data.show_all:
      en: Back to the whole form
      zh-Hans: 返回完整表单
    data_description.show_all:
      en: What you entered is kept.
      zh-Hans: 已填写的内容会保留。
