- at: [config.step.confirm.*]
  texts:
    data.check:
      en: Check the chain first
      zh-Hans: 先检查灯链
    data_description.check:
      en: Finds its color order and its length. It must be wired and have power, and lights only dimly.
      zh-Hans: 找出它的颜色顺序和长度。灯链须已接好线并通电，检查时只会微微点亮。

- at: [config.step.color.*]
  texts:
    title:
      en: Find the color order
      zh-Hans: 查找颜色顺序

- at:
    - config.step.color.*
    - options.step.color.*
  texts:
    description:
      en: "Color {number} of {count}. Strips differ in the order in which they take their colors, so they are lit one at a time.\n\n{result}"
      zh-Hans: "第 {number} 种颜色，共 {count} 种。不同灯带接收颜色的顺序不同，因此逐一点亮。\n\n{result}"
    data.color:
      en: Which color does the chain show?
      zh-Hans: 灯链显示的是什么颜色？
    data_description.color:
      en: Look at its first groups, next to the bridge.
      zh-Hans: 请看靠近桥接器的前几个灯组。

- at: [config.step.ruler.*]
  texts:
    title:
      en: Count the groups
      zh-Hans: 数一数灯组
    description:
      en: "{run}\n\n{marks}\n\nOn a 12 V or 24 V strip, a group is several LEDs. If the far end stays dark, enter as many as are lit: the ruler then reaches further."
      zh-Hans: "{run}\n\n{marks}\n\n在 12 V 或 24 V 灯带上，一个灯组有几颗 LED。如果远端不亮，请先输入已点亮的数量，标尺随后会延长。"
    data.length:
      en: Groups that you count
      zh-Hans: 数出的灯组数
    data_description.length:
      en: The next step shows whether it is right.
      zh-Hans: 下一步会验证是否正确。

- at: [config.step.end.*]
  texts:
    title:
      en: Look at the far end
      zh-Hans: 查看远端
    description:
      en: "{run}\n\nGroup **{last}** is now brighter than all others. On color LEDs it is red."
      zh-Hans: "{run}\n\n第 **{last}** 个灯组现在比其他灯组都亮；彩色 LED 会显示为红色。"
    data.mark:
      en: Where is the bright group?
      zh-Hans: 最亮的灯组在哪里？
    data_description.mark:
      en: If it is not the last, you count again.
      zh-Hans: 如果它不是最后一个，就再数一次。

- at: [config.step.dark.*]
  texts:
    title:
      en: The chain stays dark
      zh-Hans: 灯链不亮
    description:
      en: "{settings}\n\nIf that is right, see that the supply is on, the grounds are joined, and the data wire goes to DIN, where the arrows start."
      zh-Hans: "{settings}\n\n如果这些都正确，请确认电源已打开、地线已连在一起、数据线接在箭头起点的 DIN 端。"
    menu_options.check:
      en: Check again
      zh-Hans: 再检查一次
    menu_options.user:
      en: Change the bridge or its connection
      zh-Hans: 更改桥接器或其连接
    menu_options.confirm:
      en: Back to the last step
      zh-Hans: 返回最后一步
    menu_option_descriptions.confirm:
      en: Switch the check off there to save the chain as it is.
      zh-Hans: 在那里关闭检查，即可直接保存灯链。

- at: [selector.mark.options.*]
  texts:
    last:
      en: It is the very last one
      zh-Hans: 它正是最后一个
    earlier:
      en: More groups come after it
      zh-Hans: 它后面还有灯组
    missing:
      en: I see no bright group
      zh-Hans: 没有看到特别亮的灯组
    dark:
      en: The whole chain stays dark
      zh-Hans: 整条灯链都不亮

- at: [selector.seen_color.options.*]
  texts:
    red:
      en: Red
      zh-Hans: 红色
    green:
      en: Green
      zh-Hans: 绿色
    blue:
      en: Blue
      zh-Hans: 蓝色
    white:
      en: White
      zh-Hans: 白色
    several:
      en: Several colors
      zh-Hans: 有多种颜色
    dark:
      en: It stays dark
      zh-Hans: 不亮
    other:
      en: None, or several colors
      zh-Hans: 不亮，或有多种颜色

- at:
    - config.error.*
    - options.error.*
  texts:
    color_seen_twice:
      en: You chose that color before, and each shows only once. Please start again with the color that shows now.
      zh-Hans: 你已经选过这种颜色，而每种颜色只会显示一次。请从现在显示的颜色重新开始。

- at: [config.error.*]
  texts:
    several_colors:
      en: Several colors at once mean that the chip is not a {chip}. Most often an RGBW strip, which has a white LED too, was taken for an RGB one, or the reverse. Choose another chip.
      zh-Hans: 同时出现多种颜色，说明芯片不是 {chip}。最常见的原因是把带白光 LED 的 RGBW 灯带当成了 RGB 灯带，或者相反。请选择其他芯片。
    counted_too_few:
      en: There are more than {last} groups. Add those that came after the bright one.
      zh-Hans: 灯组多于 {last} 个。请加上最亮的灯组之后的那些。
    counted_too_many:
      en: There are fewer than {last} groups. Count again.
      zh-Hans: 灯组少于 {last} 个。请再数一次。

- at: [common.*]
  texts:
    order_found:
      en: The color order is **{order}**. This last color confirms it.
      zh-Hans: 颜色顺序是 **{order}**。请用最后这种颜色确认。
    ruler_in_color:
      en: "The chain now shows a ruler. Count from the bridge to the far end:\n\n- **100** for each **white** group, if there is one,\n- **10** for each **blue** group after the last white one, or from the start,\n- **1** for each **green** group after the last of those.\n\nThree blue groups, with four green ones after the third, make 34."
      zh-Hans: "灯链现在显示一把标尺。请从桥接器一端数到远端：\n\n- 如有**白色**灯组，每个算 **100**，\n- 最后一个白色灯组之后（没有则从头数），每个**蓝色**灯组算 **10**，\n- 最后一个白色或蓝色灯组之后，每个**绿色**灯组算 **1**。\n\n例如共有三个蓝色灯组，第三个之后还有四个绿色灯组，就是 34。"
    ruler_in_brightness:
      en: "The chain now shows a ruler. Count from the bridge to the far end:\n\n- **10** for each **bright** group,\n- **1** for each **dim** group after the last bright one."
      zh-Hans: "灯链现在显示一把标尺。请从桥接器一端数到远端：\n\n- 每个**较亮**的灯组算 **10**，\n- 最后一个较亮的灯组之后，每个**较暗**的灯组算 **1**。"
    which_run:
      en: "**Run {number} of {count}**, on GP{pin}. Count only this one."
      zh-Hans: "**第 {number} 条支路**（共 {count} 条），接在 GP{pin}。只数这一条。"
    checked_length:
      en: "Checked: the length is **{length}**."
      zh-Hans: 检查完毕：长度为 **{length}**。
    checked_order:
      en: "Checked: the color order is **{order}** and the length **{length}**."
      zh-Hans: 检查完毕：颜色顺序为 **{order}**，长度为 **{length}**。
    dark_on_serial:
      en: "A board with any of these wrong stays dark and says nothing:\n\n- The **port** is {port}. Is the board on it?\n- The **baud rate** is {baudrate}. It must be the board's own.\n- The kind of **bridge** must be the one that the board's firmware speaks."
      zh-Hans: "以下任何一项有误，灯链都不会亮，开发板也不会报错：\n\n- **端口**为 {port}。开发板接在这个端口上吗？\n- **波特率**为 {baudrate}，必须与开发板的设置一致。\n- **桥接器**的类型必须与开发板固件的协议一致。"
    dark_on_pico:
      en: The **bridge** is the Pico on the **port** {port}, which needs no baud rate. Is that the chain's Pico, and does the data wire start at {pins}?
      zh-Hans: "**桥接器**是**端口** {port} 上的 Pico，它不需要设置波特率。这是此灯链的 Pico 吗？数据线是否接在 {pins}？"
    dark_on_network:
      en: "The frames go to this **host** and **port**: {hosts}. Is that the chain's controller, and does it take the protocol that you chose as the **bridge**, on the same universes if it has any?"
      zh-Hans: 数据帧发往此**主机**和**端口**：{hosts}。这是此灯链的控制器吗？它是否接收你在**桥接器**中选择的协议？如果使用域，域是否一致？
