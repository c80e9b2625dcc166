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
  formula_name: ["Name", "名称"],
  formula_saved: ["Saved “{name}”.", "已保存“{name}”。"],
  formula_delete: ["Delete “{name}”", "删除“{name}”"],
  formula_in_use: ["It is used in {names}.", "{names}正在使用它。"],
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
    "Seconds at the light's speed, and the light's size.",
    "按灯的速度计的秒数，以及灯的尺寸设置。",
  ],
  formula_help_color: [
    "Each part is from 0 to 1. Colors can be added, scaled and mixed.",
    "各分量均为 0 到 1。颜色可以相加、缩放和混合。",
  ],
  formula_help_shapes: [
    "From 0 to 1. A wave repeats as p grows by 1.",
    "取值为 0 到 1。p 每增加 1，波形重复一次。",
  ],
  formula_help_numbers: [
    "Arithmetic as in Python. A comparison is 1 or 0.",
    "算术写法与 Python 相同。比较的结果为 1 或 0。",
  ],
  formula_help_inputs: ["An entity's state or attribute. On is 1.", "实体的状态或属性。“开”为 1。"],
};
