- at: [exceptions.*.message]
  texts:
    saved_name_taken:
      en: "The name {value} is taken. Choose another."
      zh-Hans: "名称 {value} 已被占用。请换一个名称。"
    saved_name_clashes:
      en: "The name {value} would make a segment show something else, as its own items hide its chain's of the same name. Choose another."
      zh-Hans: "分段自己的项目会遮盖灯链上的同名项目，因此名称 {value} 会使某个分段显示其他内容。请换一个名称。"
    light_not_running:
      en: "{field} is no running chain or segment."
      zh-Hans: "{field} 不是正在运行的灯链或分段。"
    not_a_library:
      en: "{field} is not a Pixel Chain library. Choose a file from “Export library”, as it was saved: in UTF-8, with one item on each line."
      zh-Hans: "{field} 不是 Pixel Chain 素材库。请选择由“导出素材库”生成的原样文件：UTF-8 编码，每行一项。"
    library_from_newer_version:
      en: "{field} is from a newer Pixel Chain (format {version}). Update Pixel Chain, then import it again."
      zh-Hans: "{field} 来自较新版本的 Pixel Chain（格式 {version}）。请先更新 Pixel Chain，再重新导入。"
    library_too_large:
      en: "{field}: a library's file may have {max} MB and {items} items, and this one has more."
      zh-Hans: "{field}：素材库文件最多为 {max} MB、{items} 项，此文件超出了限制。"
    library_line_too_large:
      en: "{field}: line {line} holds more than any picture or playlist may."
      zh-Hans: "{field}：第 {line} 行的内容超出了画面或播放列表的上限。"
    library_line_damaged:
      en: "{field} is damaged at line {line}. Export or download it again."
      zh-Hans: "{field} 的第 {line} 行已损坏。请重新导出或下载。"
    library_incomplete:
      en: "{field} should have {expected} lines after its first, but has {found}. Export or download it again."
      zh-Hans: "{field} 的首行之后应有 {expected} 行，实际为 {found} 行。请重新导出或下载。"
    library_upload_lost:
      en: "{field} did not arrive as it was chosen. Choose it again."
      zh-Hans: "{field} 未能完整送达。请重新选择该文件。"
    no_light_to_export:
      en: "You may not control any chain or segment, so you have no library to export."
      zh-Hans: "你无权控制任何灯链或分段，因此没有可导出的内容。"
    picture_for_panels:
      en: "{field}: only a panel can show this picture's text, image or effect, and {light} is none."
      zh-Hans: "{field}：此画面的文字、图像或效果只能在面板上显示，而 {light} 不是面板。"
    too_many_new_images:
      en: "{field}: one import may add {max} million pixels of images. Leave some lights out, and import those afterwards."
      zh-Hans: "{field}：一次导入最多添加 {max} 百万像素的图像。请先略过部分灯，之后再导入它们。"
