// The words for palettes, and renaming, copying, export and import.

export default {
  new_palette: ["New palette", "新建配色"],
  palette_name: ["Name of the palette", "配色名称"],
  palette_colors: ["Colors of the palette", "配色中的颜色"],
  color_number: ["Color {number}: {color}", "颜色 {number}：{color}"],
  add_color: ["Add a color", "添加颜色"],
  remove_color: ["Remove this color", "移除此颜色"],
  paste_palette: ["Paste colors or a Coolors link", "粘贴颜色或 Coolors 链接"],
  open_palette: ["Open a GIMP or WLED palette", "打开 GIMP 或 WLED 配色文件"],
};
