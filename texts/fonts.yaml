- at: [exceptions.*.message]
  texts:
    no_glyph:
      en: "{field}: no font can draw {characters}. Leave that out, or add a font that has it under Fonts, in the menu of the studio's overview."
      zh-Hans: "{field}：没有字体包含 {characters}。请去掉这些字符，或者在工作室总览页菜单的“字体”中添加包含它们的字体。"
    no_glyph_in_font:
      en: "{field}: neither {file} nor any other font can draw {characters}. Leave that out, or add a font that has it under Fonts, in the menu of the studio's overview."
      zh-Hans: "{field}：{file} 和其他字体都不包含 {characters}。请去掉这些字符，或者在工作室总览页菜单的“字体”中添加包含它们的字体。"
    no_lettering:
      en: "{field}: the built-in font cannot draw {characters}. To use another font, show the text with show_text, and then save the picture without data."
      zh-Hans: "{field}：内置字体无法显示 {characters}。如需使用其他字体，请先用 show_text 显示这段文字，然后不带 data 保存画面。"
    not_a_font:
      en: "{field}: {file} is damaged, is too large to draw with, or is no TrueType, OpenType, WOFF, BDF or PCF font. If it is a ZIP file, unpack it first."
      zh-Hans: "{field}：{file} 已损坏、大到无法绘制，或者不是 TrueType、OpenType、WOFF、BDF 或 PCF 字体。如果它是 ZIP 文件，请先解压。"
    font_too_high:
      en: "{field}: this text takes {rows} rows in {file}, and the panel has {max}. Choose a smaller font."
      zh-Hans: "{field}：这段文字用 {file} 显示需要 {rows} 行，而面板只有 {max} 行。请选择更小的字体。"
    home_font_too_high:
      en: "{field}: this text takes {rows} rows in the home's fonts, and the panel has {max}. Replace its font with a smaller one under Fonts, in the menu of the studio's overview."
      zh-Hans: "{field}：这段文字用已添加的字体显示需要 {rows} 行，而面板只有 {max} 行。请在工作室总览页菜单的“字体”中换成更小的字体。"
    home_font_failed:
      en: "{field}: one of the home's fonts is damaged, or is too large to draw this text with. Replace it under Fonts, in the menu of the studio's overview."
      zh-Hans: "{field}：某个已添加的字体已损坏，或者大到无法绘制这段文字。请在工作室总览页菜单的“字体”中更换它。"
    font_upload_lost:
      en: "{file} did not arrive as it was chosen. Choose it again."
      zh-Hans: "{file} 未能完整送达。请重新选择该文件。"
    too_many_fonts:
      en: "{field} was not added, as the home may have {max} fonts. Delete one first."
      zh-Hans: "未添加 {field}，因为最多只能有 {max} 种字体。请先删除一种。"
    fonts_not_saved:
      en: "The fonts were not changed, as {path} cannot be written. Check the disk, and the notices under Repairs."
      zh-Hans: "无法写入 {path}，因此字体未更改。请检查磁盘以及“修复”中的提示。"
