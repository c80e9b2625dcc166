- at:
    - options.error.*
    - config_subentries.segment.error.*
  texts:
    upload_lost:
      en: The uploaded file is gone. Choose it again.
      zh-Hans: 上传的文件已不存在。请重新选择。
    no_map_file:
      en: Choose a file.
      zh-Hans: 请选择一个文件。
    map_needs_more:
      en: The map needs {needs} groups, but only {max} are in use here. A map does not count unused groups.
      zh-Hans: 该映射需要 {needs} 个灯组，但这里只有 {max} 个在使用中。映射不计入不使用的灯组。
    map_file_too_large:
      en: The file is larger than {max} MB, so it is no map.
      zh-Hans: 文件超过 {max} MB，不是映射文件。
    map_unknown:
      en: This file is no map. Choose a WLED ledmap.json or 2d-gaps.json, or a custom model exported from xLights.
      zh-Hans: 此文件不是映射。请选择 WLED 的 ledmap.json 或 2d-gaps.json，或从 xLights 导出的自定义模型。
    map_damaged:
      en: The file cannot be read at line {line}. It may be cut short, or lack a comma, a bracket or a quote.
      zh-Hans: 无法读取文件的第 {line} 行。文件可能不完整，或缺少逗号、括号或引号。
    map_invalid_item:
      en: The map's item at position {position}, {value}, names no LED. A chain has at most {max}, with whole numbers.
      zh-Hans: 映射中的第 {position} 项 {value} 不是 LED 的编号。编号应为整数，灯链最多有 {max} 颗。
    map_invalid_size:
      en: The map's width and height must be whole numbers, with room for all its items.
      zh-Hans: 映射的宽和高必须是整数，且能容纳其全部项目。
    map_led_twice:
      en: The map names LED {led} twice, at positions {first} and {second}.
      zh-Hans: 映射中 LED {led} 出现了两次，分别在第 {first} 项和第 {second} 项。
    map_empty:
      en: The map has no LED.
      zh-Hans: 映射中没有 LED。
    map_too_many_cells:
      en: The map has more than {max} cells. Draw it on a coarser grid.
      zh-Hans: 映射超过 {max} 格。请使用更粗的网格绘制。
    map_too_intricate:
      en: The file has far more parts than a map has. Export the one model or map by itself.
      zh-Hans: 文件的组成部分远多于一个映射应有的数量。请单独导出那一个模型或映射。
    map_not_custom:
      en: The file must hold exactly one custom model, as only that has a grid. For a plain matrix, enter its columns instead.
      zh-Hans: 文件必须恰好包含一个自定义模型，只有这种模型带有网格。普通矩阵请直接输入列数。
    map_not_flat:
      en: The model has several layers. Only a flat one can be used.
      zh-Hans: 该模型有多个层。只能使用平面模型。
    map_has_doctype:
      en: The file has a DOCTYPE, which xLights never writes. Export the model again.
      zh-Hans: 文件带有 DOCTYPE，而 xLights 不会写入它。请重新导出模型。
