// The words for formulas and their editor.

export default {
  formulas: ["Formulas", "公式"],
  write_formula: ["Write your own effect", "编写自己的效果"],
  your_formulas: ["Your formulas", "你的公式"],
  formula_examples: ["Start from an example", "从示例开始"],
  formula_preview: ["The formula on a panel and on a line", "公式在面板和灯带上的效果"],
  formula_no_value: ["No value from {names}", "{names} 没有数值"],
  formula_field: ["Formula", "公式"],
  formula_light: ["Light to try it on", "用于试用的灯"],
  formula_try: ["Try it", "试一试"],
  formula_showing: ["Showing on {name}", "正在 {name} 上显示"],
  formula_new: ["New formula", "新建公式"],
  formula_back: ["Back to the light", "返回灯"],
  formula_name: ["Name", "名称"],
  formula_saved: ["Saved “{name}”.", "已保存“{name}”。"],
  formula_delete: ["Delete “{name}”", "删除“{name}”"],
  formula_in_use: [
    "It is used in {names}, where its last text will stay and go on working.",
    "{names} 使用了此公式，删除后会保留它最后的内容并照常显示。",
  ],
  formula_unsaved: ["Your changes are not saved.", "你的更改尚未保存。"],
  formula_discard: ["Discard", "放弃"],
  formula_cheat_sheet: ["Cheat sheet", "速查表"],
  formula_help_lines: [
    "Name values first. The last line is the color, or a level of the light's color.",
    "先给数值命名。最后一行是颜色，或灯本身颜色的亮度。",
  ],
  formula_help_place: [
    "x and y run from 0 to 1 from the top left. i counts the n pixels from 0. angle (in turns) and radius are from the middle.",
    "x 和 y 从左上角起，由 0 到 1。i 是 n 个像素中的序号，从 0 起。angle（以圈计）和 radius 以中心为准。",
  ],
  formula_help_time: [
    "t is seconds at the light's Speed. size is the effect's Size setting, normally 1.",
    "t 是按灯的速度计的秒数。size 是效果的“大小”设置，通常为 1。",
  ],
  formula_help_color: [
    "r, g, b, h, s, v and p run from 0 to 1, not to 255: rgb(1, 0, 0) is red. Colors can be added, scaled and mixed.",
    "r、g、b、h、s、v 和 p 均为 0 到 1，而不是到 255：rgb(1, 0, 0) 是红色。颜色可以相加、缩放和混合。",
  ],
  formula_help_shapes: [
    "From 0 to 1. A wave repeats as p grows by 1.",
    "取值为 0 到 1。p 每增加 1，波形重复一次。",
  ],
  formula_help_numbers: [
    "Arithmetic as in Python. A comparison is 1 or 0.",
    "算术写法与 Python 相同。比较的结果为 1 或 0。",
  ],
  formula_help_blends: [
    "clamp keeps a from low to high. mix is a at share 0 and b at 1. smooth rises from 0 to 1 as a goes from low to high. clamp(a) and smooth(a) use 0 and 1.",
    "clamp 将 a 限制在 low 到 high 之间。mix 在 share 为 0 时是 a，为 1 时是 b。a 从 low 变到 high 时，smooth 从 0 平滑升到 1。clamp(a) 和 smooth(a) 以 0 和 1 为界。",
  ],
  formula_help_inputs: ["An entity's state or attribute. On is 1.", "实体的状态或属性。“开”为 1。"],
};
