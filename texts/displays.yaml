- at:
    - entity.light.chain.state_attributes.effect.state.*
    - entity.light.group.state_attributes.effect.state.*
    - entity.light.output.state_attributes.effect.state.*
  texts:
    text:
      en: Text
      zh-Hans: 文字
    image:
      en: Image
      zh-Hans: 图像

- at: [exceptions.*.message]
  texts:
    not_a_panel:
      en: "{light} is not a panel. Give it columns or a map in its settings, or choose another light."
      zh-Hans: "{light} 不是面板。请在它的设置中填写列数或映射，或者选择别的灯。"
    panel_too_low:
      en: "{light} is too low for text, which takes at least {min} rows."
      zh-Hans: "{light} 的行数太少，显示文字至少需要 {min} 行。"
    nothing_to_display:
      en: "{field}: this light has no {effect} to show. Give it one with the action pixel_chain.show_{effect}."
      zh-Hans: "{field}：这盏灯没有可显示的 {effect}。请使用动作 pixel_chain.show_{effect}。"
    needs_duration:
      en: "{field} belongs to a notification. Give a duration or repeat too, or leave it out."
      zh-Hans: "{field} 只用于通知。请同时填写持续时间或重复次数，或者去掉它。"
    duration_and_repeat:
      en: "{field}: give either a duration or a number of repeats."
      zh-Hans: "{field}：持续时间和重复次数只能填写一个。"
    unknown_icon:
      en: "{field}: {value} is no icon. Give an emoji, an image, none, or one of {choices}."
      zh-Hans: "{field}：{value} 不是图标。请填写表情符号、图像、none，或者以下之一：{choices}。"
    color_or_effect_expected:
      en: "{field}: {value} is neither a color nor an effect."
      zh-Hans: "{field}：{value} 既不是颜色，也不是效果。"
    media_or_path:
      en: Give the image either as media or as a path.
      zh-Hans: 请通过媒体或路径指定图像，二者只能选一个。
    text_not_seen:
      en: "{field}: black text cannot be seen without a background."
      zh-Hans: "{field}：没有背景色时看不到黑色的文字。"
    text_expected:
      en: "{field} must be a text of 1 to {max} characters. In YAML, put it in quotes."
      zh-Hans: "{field} 必须是 1 到 {max} 个字符的文字。在 YAML 中请加上引号。"
    path_expected:
      en: "{field} must be the path of a file on this Home Assistant, such as www/panel/logo.png, not {value}."
      zh-Hans: "{field} 必须是这台 Home Assistant 上某个文件的路径，例如 www/panel/logo.png，而不是 {value}。"
    path_not_allowed:
      en: "{field}: {value} is outside the allowed folders ({folders}). Move the file, or add its folder to allowlist_external_dirs."
      zh-Hans: "{field}：{value} 不在允许的文件夹（{folders}）中。请移动文件，或者把它的文件夹加入 allowlist_external_dirs。"
    no_such_file:
      en: "{field}: the file {file} does not exist, or cannot be read."
      zh-Hans: "{field}：文件 {file} 不存在或无法读取。"
    file_above_limit:
      en: "{field}: {file} is larger than {max} MB."
      zh-Hans: "{field}：{file} 超过了 {max} MB。"
    media_not_a_file:
      en: "{field}: {value} gives no image. Choose one from My media or the uploaded images, or a camera that is on. Cameras need Home Assistant 2026.12."
      zh-Hans: "{field}：无法从 {value} 取得图像。请从“我的媒体”或已上传的图像中选择，或者选择已开启的摄像头。摄像头需要 Home Assistant 2026.12。"
    not_an_image:
      en: "{field}: {file} is damaged, or is no PNG, JPEG, GIF or WebP image."
      zh-Hans: "{field}：{file} 已损坏，或者不是 PNG、JPEG、GIF 或 WebP 图像。"
    too_many_pixels:
      en: "{field}: {file} has too many pixels. An image of its kind may have {max} million."
      zh-Hans: "{field}：{file} 的像素太多。这类图像最多 {max} 百万像素。"
    image_too_long:
      en: "{field}: {file} is wider or higher than {max} pixels. Crop it or scale it down."
      zh-Hans: "{field}：{file} 的宽度或高度超过 {max} 像素。请先裁剪或缩小。"
    picture_too_large:
      en: "{field}: this picture is too large. Its images may have {pixels} million pixels in all their frames, and its lettering {dots} million dots."
      zh-Hans: "{field}：这个画面太大。其图像的所有帧合计最多 {pixels} 百万像素，文字点阵合计最多 {dots} 百万个点。"
    lettering_too_large:
      en: "{field}: lettering may have {columns} columns, {rows} rows and {max} dots at most."
      zh-Hans: "{field}：文字点阵最多 {columns} 列、{rows} 行、{max} 个点。"
    too_many_panels:
      en: "{field}: on all these panels at once, {file} may have {max} frames. Show it on fewer panels at a time."
      zh-Hans: "{field}：同时显示在这些面板上时，{file} 最多 {max} 帧。请减少每次的面板数量。"
    too_many_copies:
      en: "{field}: this picture has so much lettering that it can be saved on only {max} lights at once."
      zh-Hans: "{field}：这个画面的文字点阵太多，一次最多只能保存到 {max} 盏灯。"
    too_many_frames:
      en: "{field}: {file} has too many frames. At its size and on this panel it may have {max}."
      zh-Hans: "{field}：{file} 的帧数太多。按它的尺寸，在这块面板上最多 {max} 帧。"
    too_many_images:
      en: "{field}: the images of {name} would take more than {max} MB. Delete a picture or a scene with a long animation, or end its notification."
      zh-Hans: "{field}：{name} 的图像将超过 {max} MB。请删除含有长动画的画面或场景，或者结束相应的通知。"
    image_not_saved:
      en: The image cannot be saved in {path}. Is the disk full?
      zh-Hans: 无法把图像保存到 {path}。磁盘是否已满？
    image_not_shared:
      en: The image {file} in this picture is too large to give as data, or is lost. Pass on its file instead.
      zh-Hans: 这个画面中的图像 {file} 太大或已丢失，无法作为数据给出。请改为分享它的文件。

- at:
    - services.show_text.fields.*
    - services.show_value.fields.*
    - services.show_clock.fields.*
    - services.show_image.fields.*
  texts:
    brightness.name:
      en: Brightness
      zh-Hans: 亮度
    brightness.description:
      en: If left out, the light's own.
      zh-Hans: 不填则使用灯当前的亮度。
    duration.name:
      en: Duration
      zh-Hans: 持续时间
    duration.description:
      en: Show it as a notification for this long, and then what was there before. 0 ends a notification. If left out, it stays.
      zh-Hans: 作为通知显示这么久，然后恢复原来的内容。0 表示结束通知。不填则一直显示。
    repeat.name:
      en: Repeat
      zh-Hans: 重复次数
    repeat.description:
      en: In place of a duration, show it as a notification until all of it has passed so many times.
      zh-Hans: 代替持续时间：作为通知显示，直到完整播放这么多遍。
    id.name:
      en: ID
      zh-Hans: 标识
    id.description:
      en: With a duration or repeat, a name for the notification. Another with the same name replaces it.
      zh-Hans: 填写了持续时间或重复次数时，这条通知的名称。同名的新通知会替换它。
    priority.name:
      en: Priority
      zh-Hans: 优先级
    priority.description:
      en: With a duration or repeat, which notification shows. The highest does, and the usual one is 50.
      zh-Hans: 填写了持续时间或重复次数时，决定显示哪条通知。优先级最高的显示，默认为 50。
    speed.name:
      en: Speed
      zh-Hans: 速度

- at: [services.show_text.*]
  texts:
    name:
      en: Show text
      zh-Hans: 显示文字
    description:
      en: Shows a text on a panel. What fits stands in the middle, and what does not scrolls.
      zh-Hans: 在面板上显示文字。放得下时居中，放不下时滚动。
    fields.text.name:
      en: Text
      zh-Hans: 文字
    fields.text.description:
      en: Up to 1,000 characters. Several lines stand under each other if they fit.
      zh-Hans: 最多 1000 个字符。多行文字放得下时上下排列。

- at:
    - services.show_text.fields.*
    - services.show_value.fields.*
    - services.show_clock.fields.*
  texts:
    color.name:
      en: Color
      zh-Hans: 颜色
    color.description:
      en: The color of the letters. If left out, white.
      zh-Hans: 文字的颜色。不填则为白色。
    background.name:
      en: Background
      zh-Hans: 背景
    background.description:
      en: The color around the letters, or an effect that plays dimly behind them. If left out, dark.
      zh-Hans: 文字周围的颜色，或者在文字后面以较低亮度播放的效果。不填则不亮。
    speed.description:
      en: How fast the text scrolls.
      zh-Hans: 文字滚动的快慢。
    icon.name:
      en: Icon
      zh-Hans: 图标
    icon.description:
      en: A built-in icon, an emoji, or an image or its path. It stands beside the words, in its own colors.
      zh-Hans: 内置图标、表情符号、图像或图像的路径。它以自身的颜色显示在文字旁边。
    align.name:
      en: Alignment
      zh-Hans: 对齐
    align.description:
      en: Where words stand that do not need to scroll.
      zh-Hans: 不需要滚动的文字所在的位置。
    font.name:
      en: Font
      zh-Hans: 字体
    font.description:
      en: The path of a TrueType or bitmap font in the www or media folder, to use before the built-in font. For Chinese and other scripts, add a font in the studio instead.
      zh-Hans: www 或 media 文件夹中 TrueType 字体或点阵字体的路径，它优先于内置字体。要显示中文等其他文字，也可以直接在工作室中添加字体。

- at: [services.show_image.*]
  texts:
    name:
      en: Show image
      zh-Hans: 显示图像
    description:
      en: Shows a PNG, JPEG, GIF or WebP image on a panel, and plays it if it is animated.
      zh-Hans: 在面板上显示 PNG、JPEG、GIF 或 WebP 图像，动图会循环播放。
    fields.media.name:
      en: Media
      zh-Hans: 媒体
    fields.media.description:
      en: An image from the media browser.
      zh-Hans: 媒体浏览器中的图像。
    fields.path.name:
      en: Path
      zh-Hans: 路径
    fields.path.description:
      en: In place of media, the path of an image in the www or media folder.
      zh-Hans: 不使用媒体时，填写 www 或 media 文件夹中图像的路径。
    fields.fit.name:
      en: Fit
      zh-Hans: 适应方式
    fields.fit.description:
      en: What to do if the image has another shape than the panel.
      zh-Hans: 图像与面板形状不同时如何处理。
    fields.speed.description:
      en: How fast an animation plays.
      zh-Hans: 动图播放的快慢。

- at: [selector.fit.options.*]
  texts:
    contain:
      en: Show all of it
      zh-Hans: 完整显示
    cover:
      en: Fill the panel, and crop
      zh-Hans: 填满面板并裁剪
    stretch:
      en: Stretch it
      zh-Hans: 拉伸

- at: [selector.align.options.*]
  texts:
    left:
      en: Left
      zh-Hans: 左对齐
    center:
      en: Center
      zh-Hans: 居中
    right:
      en: Right
      zh-Hans: 右对齐

- at: [selector.icon.choices.*]
  texts:
    name:
      en: Name
      zh-Hans: 名称
    media:
      en: Image
      zh-Hans: 图像

- at: [selector.background.choices.*]
  texts:
    color:
      en: Color
      zh-Hans: 颜色
    effect:
      en: Effect
      zh-Hans: 效果
