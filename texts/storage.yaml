- at: [issues.file_from_newer_version.*]
  texts:
    title:
      en: A file of {name} is from a newer Pixel Chain
      zh-Hans: "“{name}”的一个文件来自更新版本的 Pixel Chain"
    description:
      en: "`{path}` was written by a newer version. It is kept as it is: **{chain}** runs without it and saves nothing to it.\n\nUpdate Pixel Chain to get its content back. To start afresh instead, delete the file and restart Home Assistant."
      zh-Hans: "`{path}` 由更新的版本写入。该文件会保持原样：**{chain}** 运行时不使用它，也不向其中保存任何内容。\n\n更新 Pixel Chain 即可找回其中的内容。如果想从头开始，请删除该文件并重启 Home Assistant。"

- at: [issues.file_unreadable.*]
  texts:
    title:
      en: A file of {name} cannot be read
      zh-Hans: "“{name}”的一个文件无法读取"
    description:
      en: "`{path}` cannot be read. It is kept as it is: **{chain}** runs without it and saves nothing to it.\n\nCheck the file's permissions and the disk, then restart Home Assistant."
      zh-Hans: "无法读取 `{path}`。该文件会保持原样：**{chain}** 运行时不使用它，也不向其中保存任何内容。\n\n请检查文件权限和磁盘，然后重启 Home Assistant。"

- at: [issues.file_damaged.*]
  texts:
    title:
      en: A file of {name} was damaged
      zh-Hans: "“{name}”的一个文件已损坏"

- at: [issues.file_damaged.fix_flow.step.init.*]
  texts:
    title:
      en: Damaged data is set aside
      zh-Hans: 已损坏的数据已另行保留
    description:
      en: "This could not be read from a file of **{chain}**:\n\n{items}\n\nEverything else is in use. A copy of the damaged file is kept:\n\n{copies}\n\nTo get the data back, stop Home Assistant (for a chain's own file, it is enough to disable the chain). Put the file from a backup, or the copy after you have corrected it, at `{path}`, and start again. That replaces what was saved to the file since.\n\nThis notice stays until you delete the copy, even when the data is back. Delete it then, or if you no longer want the data, since unused images may pile up while it is kept."
      zh-Hans: "无法从 **{chain}** 的一个文件中读取以下内容：\n\n{items}\n\n其余内容均可正常使用。已损坏文件的副本保留如下：\n\n{copies}\n\n如需找回数据，请停止 Home Assistant（如果是某条灯链自己的文件，禁用该灯链即可）。把备份中的文件或修正后的副本放到 `{path}`，然后重新启动。此后保存到该文件的内容会被替换。\n\n即使数据已找回，此提示也会保留到删除副本为止。找回数据后或不再需要时，请删除副本，因为保留期间未使用的图像可能不断累积。"

- at: [issues.file_damaged.fix_flow.step.init.menu_options.*]
  texts:
    discard:
      en: Delete the damaged data for good
      zh-Hans: 永久删除已损坏的数据

- at: [common.*]
  texts:
    lost_picture:
      en: the picture “{name}”
      zh-Hans: 画面“{name}”
    lost_palette:
      en: the palette “{name}”
      zh-Hans: 配色“{name}”
    lost_formula:
      en: the formula “{name}”
      zh-Hans: 公式“{name}”
    lost_font:
      en: the font “{name}”
      zh-Hans: 字体“{name}”
    lost_playlist:
      en: the playlist “{name}”
      zh-Hans: 播放列表“{name}”
    lost_look:
      en: the look “{name}”, which a scene may name
      zh-Hans: 场景可能用到的外观“{name}”
    lost_colors:
      en: the colors and effects that the chain was showing
      zh-Hans: 灯链当时显示的颜色和效果
    lost_tuning:
      en: the speed, size, palette, text or image of “{name}”
      zh-Hans: “{name}”的速度、大小、配色、文字或图像
    lost_title:
      en: which picture or playlist “{name}” was showing
      zh-Hans: “{name}”当时显示的是哪个画面或播放列表
    lost_account:
      en: the energy total of “{name}”, and what it had left on
      zh-Hans: “{name}”的累计用电量，以及它留下未关的设备
    lost_part:
      en: a part of the file
      zh-Hans: 文件的一部分
    lost_everything:
      en: all of the file
      zh-Hans: 整个文件

- at: [exceptions.*.message]
  texts:
    chain_stopped:
      en: The chain “{name}” or its segment was reloaded, disabled or deleted before this could be done. Try again once it is running.
      zh-Hans: 灯链“{name}”或其分段在操作完成前已被重新加载、禁用或删除。请在它运行后重试。
    library_not_saved:
      en: "{path} cannot be written, so nothing was saved or deleted. Is the disk full?"
      zh-Hans: 无法写入 {path}，因此没有保存或删除任何内容。磁盘是否已满？
    images_of_gone_segments:
      en: "{field}: the images of {name} would take more than {max} MB, with those of segments that are gone. Delete those segments' pictures in Settings > System > Repairs."
      zh-Hans: "{field}：算上已不存在的分段的图像，{name} 的图像将超过 {max} MB。请在“设置 > 系统 > 修复”中删除这些分段的画面。"

- at: [issues.file_not_saved.*]
  texts:
    title:
      en: "{name} cannot be saved"
      zh-Hans: 无法保存“{name}”
    description:
      en: "`{path}` cannot be written, so the latest changes to **{chain}** would be lost in a restart. The file from before is intact.\n\nFree some disk space. Saving is tried again by itself."
      zh-Hans: "无法写入 `{path}`，因此 **{chain}** 的最新更改会在重启时丢失。原有文件完好无损。\n\n请释放一些磁盘空间。系统会自动重试保存。"

- at: [issues.images_damaged.*]
  texts:
    title:
      en: Images of {name} cannot be read
      zh-Hans: 无法读取“{name}”的图像
    description:
      en: "The files of these images are damaged or missing, so **{chain}** stays dark where it would show them:\n\n{images}\n\nTo get an image back, put its file from a backup in that place, or show the same image on the same light again. Then reload the chain. No other image is deleted while a light, picture or scene needs one of these."
      zh-Hans: "以下图像的文件已损坏或丢失，因此 **{chain}** 在本应显示它们的地方保持熄灭：\n\n{images}\n\n如需找回图像，请把备份中的文件放回该位置，或在同一个灯上再次显示同一图像，然后重新加载灯链。只要还有灯、画面或场景需要这些图像，就不会删除其他图像。"

- at: [issues.segment_gone.*]
  texts:
    title:
      en: "{name} keeps the pictures and playlists of a segment that is gone"
      zh-Hans: "“{name}”保留着一个已不存在的分段的画面和播放列表"

- at: [issues.segment_gone.fix_flow.step.init.*]
  texts:
    title:
      en: Pictures and playlists are kept
      zh-Hans: 画面和播放列表已保留
    description:
      en: "The segment **{segment}** was deleted, or lies beyond the end of **{chain}**. What was saved on it is kept:\n\n- Pictures: {pictures}\n- Playlists: {playlists}\n\nThey come back when the chain has a segment of that name again, except where that segment already has one of the same name. Until then they do not count toward the number of pictures and playlists, but their images take up the chain's memory for images."
      zh-Hans: "分段 **{segment}** 已被删除，或位于 **{chain}** 的末端之外。保存在它上面的内容已保留：\n\n- 画面：{pictures}\n- 播放列表：{playlists}\n\n灯链再次有同名分段时，它们会恢复，但该分段已有同名项目的除外。在此之前，它们不计入画面和播放列表的数量，但其图像会占用灯链的图像内存。"

- at: [issues.segment_gone.fix_flow.step.init.menu_options.*]
  texts:
    discard:
      en: Delete these pictures and playlists for good
      zh-Hans: 永久删除这些画面和播放列表

- at: [issues.file_damaged.fix_flow.abort.*, issues.segment_gone.fix_flow.abort.*]
  texts:
    not_discarded:
      en: Nothing could be deleted. Check that the chain is running and that the disk can be written, then try again.
      zh-Hans: 未能删除任何内容。请确认灯链正在运行且磁盘可写，然后重试。
