- at: [exceptions.*.message]
  texts:
    unknown_picture:
      en: "{field}: {light} has no picture named {value}."
      zh-Hans: "{field}：{light} 没有名为 {value} 的画面。"
    picture_needs_panel:
      en: "{field}: only a panel can show this picture, and {light} no longer is one. Give the light its map again."
      zh-Hans: "{field}：只有面板才能显示此画面，而 {light} 已不再是面板。请重新为该灯设置映射。"
    unknown_palette:
      en: "{field}: you have no palette of your own named {value}."
      zh-Hans: "{field}：没有名为 {value} 的自定义配色。"
    unknown_playlist:
      en: "{field}: {light} has no playlist named {value}."
      zh-Hans: "{field}：{light} 没有名为 {value} 的播放列表。"
    too_many_pictures:
      en: "The chain “{name}” can hold at most {max} pictures. Delete one, or save over one by using its name."
      zh-Hans: "灯链“{name}”最多能保存 {max} 个画面。请删除一个，或使用已有画面的名称将其覆盖。"
    too_many_palettes:
      en: "You can have at most {max} palettes of your own. Delete one, or save over one by using its name."
      zh-Hans: "最多能保存 {max} 个自定义配色。请删除一个，或使用已有配色的名称将其覆盖。"
    too_many_playlists:
      en: "The chain “{name}” can hold at most {max} playlists. Delete one, or save over one by using its name."
      zh-Hans: "灯链“{name}”最多能保存 {max} 个播放列表。请删除一个，或使用已有播放列表的名称将其覆盖。"
    pictures_locked:
      en: The chain's picture file cannot be read and is left as it is, so playlists and pictures cannot be changed. See Settings > System > Repairs.
      zh-Hans: 灯链的画面文件无法读取，已保持原样，因此不能更改播放列表和画面。请查看“设置 > 系统 > 修复”。
    palettes_locked:
      en: The file of palettes cannot be read and is left as it is, so palettes cannot be changed. See Settings > System > Repairs.
      zh-Hans: 配色文件无法读取，已保持原样，因此不能更改配色。请查看“设置 > 系统 > 修复”。
    formulas_locked:
      en: The file of formulas cannot be read and is left as it is, so formulas cannot be changed. See Settings > System > Repairs.
      zh-Hans: 公式文件无法读取，已保持原样，因此不能更改公式。请查看“设置 > 系统 > 修复”。
    palette_name_shared:
      en: "{field}: {value} means a different palette on different chains. Target a chain, or give one of these names: {choices}."
      zh-Hans: "{field}：{value} 在不同灯链上指不同的配色。请指定一条灯链，或使用以下名称之一：{choices}。"
    palette_name_taken:
      en: "{field}: {value} is reserved for a built-in palette or state. Choose another name."
      zh-Hans: "{field}：{value} 是内置配色或状态的名称。请换一个名称。"
    invalid_entries:
      en: "{field}: give 1 to {max} entries, each an effect or “picture: NAME”."
      zh-Hans: "{field}：请提供 1 到 {max} 个条目，每个条目是一个效果或“picture: 名称”。"
    unknown_entry:
      en: "{field}: entry {position}, {value}, is no effect or picture of {light}. Write a picture as “picture: NAME”."
      zh-Hans: "{field}：第 {position} 个条目 {value} 不是 {light} 的效果或画面。画面请写成“picture: 名称”。"
    effect_and_formula:
      en: "{field}: a formula takes the place of an effect. Give only one of the two."
      zh-Hans: "{field}：公式用来代替效果，两者只能填写一个。"
    no_such_formula:
      en: "{field}: no formula is saved as {value}."
      zh-Hans: "{field}：没有名为 {value} 的已保存公式。"
    no_formula_to_adjust:
      en: "{field}: {light} runs no formula. Start one with the action “play”."
      zh-Hans: "{field}：{light} 没有在运行公式。请用“play”动作启动。"
    formula_on_group:
      en: "{field}: {light} is a single group. Start the formula on its chain or segment."
      zh-Hans: "{field}：{light} 是单个灯组。请在它所在的灯链或分段上启动公式。"
    entry_needs_effect:
      en: "{field}: entry {position} has no effect. For a steady color, choose the effect “wipe_in” with that color."
      zh-Hans: "{field}：第 {position} 个条目没有效果。如需固定的颜色，请选择效果“wipe_in”并指定该颜色。"
    empty_playlist:
      en: "{field}: the playlist {value} has nothing to show on this light. Its pictures are deleted or dark."
      zh-Hans: "{field}：播放列表 {value} 在此灯上没有可显示的内容。其中的画面已被删除或是全黑的。"
    black_tint:
      en: "{field}: black would hide the effect. Choose another color, or leave it out."
      zh-Hans: "{field}：黑色会遮住效果。请选择其他颜色，或不填。"
    needs_effect:
      en: "{field}: this changes only an effect, and this look has none. Leave it out, or choose an effect."
      zh-Hans: "{field}：此项只作用于效果，而此外观没有效果。请去掉此项，或选择一个效果。"
    picture_has_colors:
      en: "{field}: a picture has its own colors. Leave this out."
      zh-Hans: "{field}：画面自带颜色。请去掉此项。"
    speed_too_low:
      en: "{field}: give at least {min} %, or 0 to hold the effect still."
      zh-Hans: "{field}：请至少填 {min} %，或填 0 让效果静止。"
    colors_and_palette:
      en: "{field}: give either colors or a palette, not both."
      zh-Hans: "{field}：颜色和配色只能提供其中一个。"
    fixed_colors:
      en: "{field}: the effect {effect} has fixed colors. Leave this out, or choose another effect."
      zh-Hans: "{field}：效果 {effect} 的颜色是固定的。请去掉此项，或换一个效果。"
    picture_data_expected:
      en: "{field}: this is not a picture's data. Give what the action “Get picture” answers."
      zh-Hans: "{field}：这不是画面数据。请提供“获取画面”动作返回的内容。"
    picture_from_newer_version:
      en: "{field}: this picture has format {version}, from a newer Pixel Chain. Update Pixel Chain to save it."
      zh-Hans: "{field}：此画面的格式为 {version}，来自更新版本的 Pixel Chain。请更新后再保存。"
    picture_length:
      en: "{field}: give a list that makes 1 to {max} groups."
      zh-Hans: "{field}：请提供一个列表，合计 1 到 {max} 个灯组。"
    saved_effect_in_picture:
      en: "{field}: a picture cannot hold a playlist, and its groups cannot name another picture. Give an effect's name."
      zh-Hans: "{field}：画面不能包含播放列表，其灯组也不能引用另一个画面。请提供效果名称。"
    unknown_key:
      en: "{field}: {value} is not known here. These are: {choices}."
      zh-Hans: "{field}：无法识别 {value}。可用的有：{choices}。"

- at: [services.save_picture.*]
  texts:
    name:
      en: Save picture
      zh-Hans: 保存画面
    description:
      en: "Saves the colors and effects of a chain or segment. To show the picture, use “Light: Turn on” and choose it as the effect."
      zh-Hans: 保存灯链或分段的颜色和效果。要显示该画面，请使用“灯光：开启”并把它选作效果。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The picture's name. A picture that already has this name is replaced.
      zh-Hans: 画面的名称。已有的同名画面会被替换。
    fields.data.name:
      en: Data
      zh-Hans: 数据
    fields.data.description:
      en: What “Get picture” answered for any chain or segment. It is stretched to fit, and saved in place of the present look.
      zh-Hans: "“获取画面”对任意灯链或分段返回的内容。它会被拉伸到合适的长度，并代替当前外观保存。"

- at: [services.delete_picture.*]
  texts:
    name:
      en: Delete picture
      zh-Hans: 删除画面
    description:
      en: Deletes a saved picture of a chain or segment.
      zh-Hans: 删除灯链或分段的一个已保存画面。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The picture's name.
      zh-Hans: 画面的名称。

- at: [services.get_picture.*]
  texts:
    name:
      en: Get picture
      zh-Hans: 获取画面
    description:
      en: "Answers with a picture as data, to edit or to share. To show a picture, use “Light: Turn on” and choose it as the effect."
      zh-Hans: 以数据形式返回画面，便于编辑或分享。要显示画面，请使用“灯光：开启”并把它选作效果。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The picture's name.
      zh-Hans: 画面的名称。

- at: [services.save_palette.*]
  texts:
    name:
      en: Save palette
      zh-Hans: 保存配色
    description:
      en: Saves colors of your own for the effects. They then appear among the palettes of every chain and segment. It needs no target.
      zh-Hans: 为效果保存自定义颜色。之后它会出现在所有灯链和分段的配色列表中。无需指定目标。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The palette's name. One that already has this name is replaced.
      zh-Hans: 配色的名称。已有的同名配色会被替换。
    fields.colors.name:
      en: Colors
      zh-Hans: 颜色
    fields.colors.description:
      en: "1 to 256 colors such as red, #ff8800; a Coolors link; or the text of a GIMP or WLED palette."
      zh-Hans: "1 到 256 个颜色（如 red, #ff8800）、Coolors 链接，或 GIMP、WLED 配色文件的文本。"

- at: [services.delete_palette.*]
  texts:
    name:
      en: Delete palette
      zh-Hans: 删除配色
    description:
      en: Deletes a palette of your own. Pictures that use it keep its colors. It needs no target.
      zh-Hans: 删除一个自定义配色。使用它的画面会保留其颜色。无需指定目标。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The palette's name.
      zh-Hans: 配色的名称。

- at: [services.get_palette.*]
  texts:
    name:
      en: Get palette
      zh-Hans: 获取配色
    description:
      en: Answers with the colors of a palette of your own. It needs no target.
      zh-Hans: 返回一个自定义配色的颜色。无需指定目标。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The palette's name.
      zh-Hans: 配色的名称。

- at: [services.save_playlist.*]
  texts:
    name:
      en: Save playlist
      zh-Hans: 保存播放列表
    description:
      en: "Saves effects and pictures that follow each other. To start the playlist, use “Play effect” and choose it as the effect."
      zh-Hans: 保存依次播放的效果和画面。要开始播放，请使用“播放效果”并把它选作效果。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The playlist's name. One that already has this name is replaced.
      zh-Hans: 播放列表的名称。已有的同名播放列表会被替换。
    fields.entries.name:
      en: Entries
      zh-Hans: 条目
    fields.entries.description:
      en: "1 to 100 effects such as rainbow, and pictures such as “picture: Flag”. Each may have its own look and time."
      zh-Hans: "1 到 100 个效果（如 rainbow）或画面（如“picture: 旗帜”）。每项可以有自己的外观和时长。"
    fields.seconds.name:
      en: Time for each
      zh-Hans: 每项时长
    fields.seconds.description:
      en: From 1 to 86,400 seconds, with its fade.
      zh-Hans: 1 到 86,400 秒，包含过渡时间。
    fields.transition.name:
      en: Cross-fade
      zh-Hans: 过渡时间
    fields.transition.description:
      en: How long one entry fades into the next. Without it, 2 seconds.
      zh-Hans: 一个条目过渡到下一个所用的时间。不填则为 2 秒。
    fields.times.name:
      en: "Rounds"
      zh-Hans: "轮数"
    fields.times.description:
      en: "How often to play the list. The last entry then stays. Without it, for ever."
      zh-Hans: "列表播放多少轮，之后停留在最后一个条目。不填则一直循环。"
    fields.shuffle.name:
      en: Shuffle
      zh-Hans: 随机播放
    fields.shuffle.description:
      en: Plays the entries in a new order each round.
      zh-Hans: 每一轮都以新的顺序播放。

- at: [services.delete_playlist.*]
  texts:
    name:
      en: Delete playlist
      zh-Hans: 删除播放列表
    description:
      en: Deletes a playlist. A light that is playing it returns to its last still look.
      zh-Hans: 删除一个播放列表。正在播放它的灯会恢复为上一个静止的样子。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The playlist's name.
      zh-Hans: 播放列表的名称。

- at: [services.get_playlist.*]
  texts:
    name:
      en: Get playlist
      zh-Hans: 获取播放列表
    description:
      en: Answers with a playlist's entries and times.
      zh-Hans: 返回播放列表的条目和时长。
    fields.name.name:
      en: Name
      zh-Hans: 名称
    fields.name.description:
      en: The playlist's name.
      zh-Hans: 播放列表的名称。

- at: [services.play.*]
  texts:
    name:
      en: Play effect
      zh-Hans: 播放效果
    description:
      en: Starts an effect, a picture or a playlist with its colors, speed and direction. These last until the next effect.
      zh-Hans: 以指定的颜色、速度和方向启动效果、画面或播放列表。这些设置保持到下一个效果开始。
    fields.effect.name:
      en: Effect
      zh-Hans: 效果
    fields.effect.description:
      en: The effect, picture or playlist to start.
      zh-Hans: 要启动的效果、画面或播放列表。
    fields.color.name:
      en: Tint
      zh-Hans: 着色
    fields.color.description:
      en: The light's color, which filters the effect. If left out, white.
      zh-Hans: 灯的颜色，它像滤镜一样作用于效果。不填则为白色。
    fields.brightness.name:
      en: Brightness
      zh-Hans: 亮度
    fields.brightness.description:
      en: From 1 to 255. Without it, the brightness stays.
      zh-Hans: 1 到 255。不填则保持当前亮度。
    fields.transition.name:
      en: Transition
      zh-Hans: 过渡时间
    fields.transition.description:
      en: How long the light takes to fade to the effect. An effect with an end, such as a wipe, is slowed down to last this long.
      zh-Hans: 灯光渐变到该效果所用的时间。有终点的效果（如擦除）会放慢到持续这么久。
