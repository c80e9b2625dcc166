- at: [exceptions.*.message]
  texts:
    effect_needs_panel:
      en: "{field}: only a panel can show {effect}. Give the chain or segment columns or a map, or choose another effect."
      zh-Hans: "{field}：只有面板才能显示 {effect}。请为灯链或分段设置列数或映射，或选择其他效果。"

- at: [options.step.shape.*]
  texts:
    title:
      en: "{title}: gaps and panel"
      zh-Hans: "{title}：空缺与面板"
    data.unused:
      en: Unused groups
      zh-Hans: 不使用的灯组
    data_description.unused:
      en: Such as 23-25, 48. They stay dark, have no lights and keep their numbers. Effects and maps pass over them.
      zh-Hans: 例如 23-25, 48。这些灯组始终熄灭，没有自己的灯，但保留编号。效果和映射会跳过它们。

- at:
    - config_subentries.segment.step.ends.*
    - config_subentries.segment.step.ranges.*
    - options.step.shape.*
  texts:
    data.shape:
      en: Shape
      zh-Hans: 形状
    data_description.shape:
      en: How the groups lie. A panel and a map file each have a page of their own, which comes next.
      zh-Hans: 灯组的排布方式。面板和映射文件在下一页设置。
    data.spread:
      en: Spread of line effects
      zh-Hans: 一维效果的铺开方式
    data_description.spread:
      en: What makes one pixel of an effect that knows only a line. Automatic is each column on a panel, and else each group.
      zh-Hans: 对只有一维的效果，以什么作为一个像素。“自动”在面板上为每一列，否则为每个灯组。

- at: [selector.shape.options.*]
  texts:
    line:
      en: A line
      zh-Hans: 一条线
    panel:
      en: A panel of rows and columns
      zh-Hans: 由行和列组成的面板
    map_file:
      en: As in a map file (WLED or xLights)
      zh-Hans: 按映射文件（WLED 或 xLights）

- at:
    - config_subentries.segment.step.panel.*
    - options.step.panel.*
  texts:
    title:
      en: "{title}: panel"
      zh-Hans: "{title}：面板"
    description:
      en: "With the right wiring, the ruler is an upright F with a green top, a blue stem and a red arm.\n\n{ruler}"
      zh-Hans: "走线设置正确时，标尺是一个正立的 F，顶部为绿色，竖笔为蓝色，中横为红色。\n\n{ruler}"
    data.columns:
      en: Columns
      zh-Hans: 列数
    data.serpentine:
      en: Serpentine
      zh-Hans: 蛇形走线
    data.wired_in:
      en: Wired in
      zh-Hans: 走线方向
    data.first_corner:
      en: First corner
      zh-Hans: 起始角
    data_description.columns:
      en: "A panel's width in groups."
      zh-Hans: 面板的宽度（灯组数）。
    data_description.serpentine:
      en: Every second line runs backward. If this is wrong, the F's blue stem is torn apart.
      zh-Hans: 每隔一行（列）反向走线。若此项有误，F 的笔画会断裂。
    data_description.wired_in:
      en: The lines that the wire follows. If this is wrong, the F is scrambled or lies on its side.
      zh-Hans: 数据线沿行还是沿列走。若此项有误，F 会错乱或横倒。
    data_description.first_corner:
      en: Where the first group is, seen from the front. If this is wrong, the F is mirrored or upside down.
      zh-Hans: 从正面看第一个灯组所在的角。若此项有误，F 会左右或上下颠倒。

- at:
    - config_subentries.segment.step.map_file.*
    - options.step.map_file.*
  texts:
    title:
      en: "{title}: map file"
      zh-Hans: "{title}：映射文件"
    description:
      en: "{map}\n\nA ledmap.json with a `width` or a `height` is a panel. With neither, it puts a line into another order. For a 2d-gaps.json, the next page asks for the panel's columns and wiring.\n\n{ruler}"
      zh-Hans: "{map}\n\n带有 `width` 或 `height` 的 ledmap.json 是一块面板；两者都没有时，它只改变一条线的顺序。若是 2d-gaps.json，下一页会询问面板的列数和走线。\n\n{ruler}"
    data.map_file:
      en: Map file (WLED or xLights)
      zh-Hans: 映射文件（WLED 或 xLights）
    data_description.map_file:
      en: A WLED ledmap.json or 2d-gaps.json, or an xLights .xmodel.
      zh-Hans: WLED 的 ledmap.json 或 2d-gaps.json，或 xLights 的 .xmodel。

- at:
    - config_subentries.segment.step.panel.*
    - config_subentries.segment.step.map_file.*
    - options.step.panel.*
    - options.step.map_file.*
  texts:
    data.show_ruler:
      en: Show the ruler first
      zh-Hans: 先显示标尺
    data_description.show_ruler:
      en: While this is on, Submit shows the ruler with the wiring above, and saves nothing.
      zh-Hans: 开启此项时，提交只会按上面的走线显示标尺，不会保存。

- at: [selector.wired_in.options.*]
  texts:
    rows:
      en: Rows
      zh-Hans: 按行
    columns:
      en: Columns
      zh-Hans: 按列

- at: [selector.first_corner.options.*]
  texts:
    top_left:
      en: Top left
      zh-Hans: 左上
    top_right:
      en: Top right
      zh-Hans: 右上
    bottom_left:
      en: Bottom left
      zh-Hans: 左下
    bottom_right:
      en: Bottom right
      zh-Hans: 右下

- at: [selector.spread.options.*]
  texts:
    auto:
      en: Automatic
      zh-Hans: 自动
    wire:
      en: Each group, along the wire
      zh-Hans: 每个灯组，沿数据线
    rows:
      en: Each row, or each range
      zh-Hans: 每一行或每个范围
    columns:
      en: Each column
      zh-Hans: 每一列
    rings:
      en: Each ring around the middle
      zh-Hans: 围绕中心的每一圈

- at: [common.*]
  texts:
    warning_maps:
      en: "**The new length does not suit the map of {names},** so effects there will be cut or scrambled. Correct its columns or its map file afterwards."
      zh-Hans: "**新的长度与 {names} 的映射不符**，其上的效果会残缺或错乱。之后请更正其列数或映射文件。"
    warning_all_unused:
      en: "**Only unused groups are left to {names},** so nothing there can light up."
      zh-Hans: "**{names} 将只剩下不使用的灯组**，因此无法点亮。"
    ruler_shows:
      en: "**The ruler shows for a minute, and nothing is saved yet.** Once it is right, switch “Show the ruler first” off and submit."
      zh-Hans: "**标尺会显示一分钟，设置尚未保存**。显示正确后，请关闭“先显示标尺”再提交。"
    no_map:
      en: No map is uploaded.
      zh-Hans: 尚未上传映射。
    map_of_panel:
      en: A map of {count} LEDs on {width} × {height} cells is kept.
      zh-Hans: 已保存一个映射：{width} × {height} 格，{count} 颗 LED。
    map_of_line:
      en: A map that puts {count} LEDs along a line is kept.
      zh-Hans: 已保存一个映射：{count} 颗 LED 排成一条线。

- at: [options.error.*]
  texts:
    unused_spoils_map:
      en: The map of “{name}” would no longer fit its used groups. Change that segment first, or leave its groups as they are.
      zh-Hans: “{name}”的映射将与其使用中的灯组不再相符。请先更改该分段，或保持其灯组不变。

- at:
    - options.error.*
    - config_subentries.segment.error.*
  texts:
    ruler_needs_bridge:
      en: The chain's bridge must be connected to show the ruler.
      zh-Hans: 灯链的桥接器必须已连接，才能显示标尺。
    too_many_columns:
      en: There are only {max} used groups. Enter at most {max} columns.
      zh-Hans: 只有 {max} 个使用中的灯组。列数不能超过 {max}。
    uneven_columns:
      en: "{count} used groups do not make {columns} columns of one height. Correct the number, or mark the spare groups as unused."
      zh-Hans: "{count} 个使用中的灯组无法分成 {columns} 个等高的列。请更正列数，或把多余的灯组设为不使用。"
    gaps_need_columns:
      en: "A gaps file has no size of its own. Enter the panel's columns: a number that divides its {cells} cells."
      zh-Hans: 空缺文件本身没有尺寸。请输入面板的列数，它必须能整除文件的 {cells} 格。

- at:
    - options.error.*
    - config_subentries.segment.error.*
    - config_subentries.stairs.error.*
  texts:
    all_unused:
      en: That would leave “{name}” with only unused groups.
      zh-Hans: 这样“{name}”将只剩下不使用的灯组。
    unused_at_power_on:
      en: A Pico shows its power-on color on every group, so it would light the unused ones. Set the chain's power-on color to black, or use all groups.
      zh-Hans: Pico 会在所有灯组上显示上电颜色，因此会点亮不使用的灯组。请把灯链的上电颜色设为黑色，或使用全部灯组。
