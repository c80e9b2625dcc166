- at: [exceptions.*.message]
  texts:
    formula_empty:
      en: "{field}, line {line}, column {column}: give a formula as text, such as hsv(x + t / 5, 1, 1)."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：请以文本形式填写公式，例如 hsv(x + t / 5, 1, 1)。"
    formula_only_comments:
      en: "{field}, line {line}, column {column}: # starts a comment, so no color is left. Write a color as rgb(1, 0, 0)."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：# 之后是注释，因此公式中没有颜色。颜色请写成 rgb(1, 0, 0)。"
    formula_too_long:
      en: "{field}, line {line}, column {column}: a formula can have up to {max} characters, and {tokens} names, numbers and signs."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：公式最多可有 {max} 个字符，名称、数字和符号合计最多 {tokens} 个。"
    formula_too_deep:
      en: "{field}, line {line}, column {column}: this is nested too deeply. Give parts of it names, on lines of their own."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：嵌套过深。请把其中一部分单独成行并命名。"
    formula_too_costly:
      en: "{field}, line {line}, column {column}: from here on the formula is too much work for a frame (more than {max} steps). Use fewer of noise, random and **."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：从这里起，公式每帧的计算量过大（超过 {max} 步）。请少用 noise、random 和 **。"
    formula_too_many_values:
      en: "{field}, line {line}, column {column}: a formula can read up to {max} different values."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：一个公式最多可读取 {max} 个不同的数值。"
    formula_unexpected:
      en: "{field}, line {line}, column {column}: {found} cannot stand here."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：此处不能出现 {found}。"
    formula_spelling:
      en: "{field}, line {line}, column {column}: formulas have no {found}. Write {spelling}."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：公式中没有 {found}。请写成 {spelling}。"
    formula_comment:
      en: "{field}, line {line}, column {column}: a comment starts with #. The sign // divides two numbers."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：注释以 # 开头。// 用于两个数相除。"
    formula_color_name:
      en: "{field}, line {line}, column {column}: formulas have no color names. Write {found} as rgb({parts})."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：公式中没有颜色名称。{found} 请写成 rgb({parts})。"
    formula_color_range:
      en: "{field}, line {line}, column {column}: {found} is too large, as rgb and hsv take numbers from 0 to 1. Divide a byte by 255, degrees by 360 and a percentage by 100, as in rgb(1, 128 / 255, 0)."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：{found} 太大，rgb 和 hsv 的取值为 0 到 1。字节值请除以 255，角度除以 360，百分数除以 100，例如 rgb(1, 128 / 255, 0)。"
    formula_comma:
      en: "{field}, line {line}, column {column}: a comma only separates a function's arguments. Write a color as rgb(1, 0, 0), and a fraction as 0.5."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：逗号只用于分隔函数的参数。颜色请写成 rgb(1, 0, 0)，小数请写成 0.5。"
    formula_unclosed:
      en: "{field}, line {line}, column {column}: this {found} is never closed."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：这个 {found} 没有闭合。"
    formula_unfinished:
      en: "{field}, line {line}, column {column}: something is missing after {found}."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：{found} 之后缺少内容。"
    formula_needs_else:
      en: "{field}, line {line}, column {column}: write a choice as a if condition else b."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：条件选择请写成 a if 条件 else b。"
    formula_needs_operator:
      en: "{field}, line {line}, column {column}: a sign such as * or a comma is missing before {found}."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：{found} 之前缺少 * 之类的运算符或逗号。"
    formula_needs_name:
      en: "{field}, line {line}, column {column}: every line but the last must read name = …, with one name."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：除最后一行外，每一行都必须写成“名称 = …”，且只有一个名称。"
    formula_needs_result:
      en: "{field}, line {line}, column {column}: the last line must be the color or a level, with no name and = before it."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：最后一行必须是颜色或亮度，前面不能有名称和 =。"
    formula_needs_number:
      en: "{field}, line {line}, column {column}: this is a color, and a number is needed here."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：这是一个颜色，而此处需要数字。"
    formula_needs_entity:
      en: "{field}, line {line}, column {column}: put the entity in quotes, as in value(\"sensor.name\") or value(\"sensor.name\", \"attribute\"). Quotes have no other use."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：请给实体加上引号，写成 value(\"sensor.name\") 或 value(\"sensor.name\", \"attribute\")。引号没有其他用途。"
    formula_unknown_name:
      en: "{field}, line {line}, column {column}: {found} is unknown. The nearest known name is {nearest}."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：无法识别 {found}。最接近的已知名称是 {nearest}。"
    formula_not_a_function:
      en: "{field}, line {line}, column {column}: only a function can stand before a bracket. To multiply, write * between them."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：括号前只能是函数。如需相乘，请在两者之间写 *。"
    formula_arguments:
      en: "{field}, line {line}, column {column}: write {found} as {usage}."
      zh-Hans: "{field}，第 {line} 行第 {column} 列：{found} 应写成 {usage}。"
