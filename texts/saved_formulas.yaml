- at: [exceptions.*.message]
  texts:
    unknown_saved_formula:
      en: "{field}: you have no formula named {value}."
      zh-Hans: "{field}：没有名为 {value} 的公式。"
    too_many_formulas:
      en: "You can have at most {max} formulas. Delete one, or save over one by using its name."
      zh-Hans: "最多能保存 {max} 个公式。请删除一个，或使用已有公式的名称将其覆盖。"

- at: [services.save_formula.*]
  texts:
    name:
      en: Save formula
      zh-Hans: 保存公式
    description:
      en: Saves an effect that you have written. It then appears among the effects of every chain and segment. It needs no target.
      zh-Hans: 保存自己编写的效果。之后它会出现在所有灯链和分段的效果列表中。无需指定目标。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The formula's name. One that already has this name is replaced, wherever it runs.
      zh-Hans: 公式的名称。已有的同名公式会被替换，正在运行它的灯也会随之改变。
    fields.formula.name:
      en: Formula
      zh-Hans: 公式
    fields.formula.description:
      en: Arithmetic that gives each pixel its color, such as hsv(x + t / 10, 1, 1).
      zh-Hans: 为每个像素算出颜色的算式，例如 hsv(x + t / 10, 1, 1)。

- at: [services.delete_formula.*]
  texts:
    name:
      en: Delete formula
      zh-Hans: 删除公式
    description:
      en: Deletes a saved formula. Lights and pictures that show it keep their look. It needs no target.
      zh-Hans: 删除一个已保存的公式。正在使用它的灯和画面会保持原样。无需指定目标。

- at: [services.get_formula.*]
  texts:
    name:
      en: Get formula
      zh-Hans: 获取公式
    description:
      en: Answers with the text of a saved formula. It needs no target.
      zh-Hans: 返回一个已保存公式的文本。无需指定目标。

- at: [services.delete_formula.*, services.get_formula.*]
  texts:
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The formula's name.
      zh-Hans: 公式的名称。
