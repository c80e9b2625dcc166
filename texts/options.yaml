- at: [options.step.init.*]
  texts:
    title:
      en: Pixel Chain
      zh-Hans: Pixel Chain 灯链
    # The browser fills in no placeholder in the title of an options menu.
    description:
      en: "### Options of {chain}"
      zh-Hans: "### {chain} 的选项"
    menu_options.current:
      en: Current limit
      zh-Hans: 电流上限
    menu_options.run_currents:
      en: Current limits of the runs
      zh-Hans: 各支路的电流上限
    menu_options.power_switch:
      en: Power switch
      zh-Hans: 电源开关
    menu_options.shape:
      en: Gaps and panel
      zh-Hans: 空缺与面板
    menu_options.colors:
      en: Colors
      zh-Hans: 颜色
    menu_options.find_color_order:
      en: Find the color order for me
      zh-Hans: 帮我找出颜色顺序
    menu_options.behavior:
      en: Fades and behavior
      zh-Hans: 渐变与行为
    menu_options.live_input:
      en: Live input
      zh-Hans: 实时输入
    menu_options.entities:
      en: A light for each group
      zh-Hans: 每个灯组一盏灯

- at: [options.step.current.*]
  texts:
    title:
      en: "{title}: current"
      zh-Hans: "{title}：电流"
    data.max_current:
      en: Current limit
      zh-Hans: 电流上限
    data.supply_voltage:
      en: Supply voltage
      zh-Hans: 电源电压
    data.channel_current:
      en: Current of one color in a group
      zh-Hans: 灯组中单个颜色的电流
    data_description.max_current:
      en: "The whole chain is dimmed so that its estimated current stays below this; 0 is no limit. It does not replace a fuse: some chips light up by themselves at power-on."
      zh-Hans: 整条灯链会自动调暗，使估算电流不超过此值；0 表示不限制。它不能代替保险丝：有些芯片上电时会自行点亮。
    data_description.supply_voltage:
      en: The voltage of the LEDs' power supply, for the current and power estimates.
      zh-Hans: LED 电源的电压，用于估算电流和功率。
    data_description.channel_current:
      en: It differs between strips with this chip. Divide the strip's current with everything lit by its number of groups, and by 3 (RGB) or 4 (RGBW).
      zh-Hans: 使用此芯片的灯带，电流各不相同。用灯带全亮时的电流除以灯组数，再除以 3（RGB）或 4（RGBW），即为此值。

- at: [options.step.power_switch.*]
  texts:
    title:
      en: "{title}: supply"
      zh-Hans: "{title}：电源"
    data.power_switch:
      en: Power switch
      zh-Hans: 电源开关
    data.power_on_delay:
      en: Time for the supply to settle
      zh-Hans: 电源稳定时间
    data.power_off_delay:
      en: Time before the supply goes off
      zh-Hans: 电源关闭延时
    data_description.power_switch:
      en: A relay or plug that switches the LEDs' supply. It goes on before the first light and off after the last. It must not switch the bridge.
      zh-Hans: 控制 LED 电源通断的继电器或插座。它在第一盏灯点亮前打开，在最后一盏灯熄灭后关闭。不能用它控制桥接器的供电。
    data_description.power_on_delay:
      en: "With a power switch: how long the chain stays dark after the supply goes on."
      zh-Hans: 使用电源开关时：电源打开后，灯链等待多久再点亮。
    data_description.power_off_delay:
      en: "With a power switch: how long the supply stays on after the last light goes off."
      zh-Hans: 使用电源开关时：最后一盏灯熄灭后，电源再保持多久。

- at: [options.step.colors.*]
  texts:
    title:
      en: "{title}: colors"
      zh-Hans: "{title}：颜色"
    data.color_order:
      en: Color order
      zh-Hans: 颜色顺序
    data.gamma:
      en: Gamma
      zh-Hans: 伽马值
    data.white_balance:
      en: White balance
      zh-Hans: 白平衡
    data.white_temperature:
      en: Temperature of the white LEDs
      zh-Hans: 白光 LED 的色温
    data_description.color_order:
      en: The order in which the strip takes its colors. If red shows as green, it is probably GRB.
      zh-Hans: 灯带接收各颜色的顺序。如果红色显示成绿色，多半是 GRB。
    data_description.gamma:
      en: At 2.2, dimming and mixed colors look even to the eye. At 1.0, color values go to the chips unchanged.
      zh-Hans: 设为 2.2 时，调光和混色看起来比较均匀；设为 1.0 时，颜色值会原样发给芯片。
    data_description.white_balance:
      en: Click the swatch to set the mix of red, green and blue that looks white on this strip. If white looks bluish, take some blue away.
      zh-Hans: 点击色块，设置在这条灯带上看起来是白色的红、绿、蓝配比。如果白色偏蓝，就减少一些蓝色。
    data_description.white_temperature:
      en: "From the strip's description: about 3000 K for warm white, 4000 K for neutral and 6000 K for cool."
      zh-Hans: 见灯带的商品说明：暖白约 3000 K，中性白约 4000 K，冷白约 6000 K。
    data.dithering:
      en: Dithering
      zh-Hans: 抖动
    data_description.dithering:
      en: Spreads dim colors and effects over neighboring groups, for levels between the chips' steps. Best on a long chain behind a diffuser.
      zh-Hans: 把较暗的颜色和效果分散到相邻的灯组上，得到芯片各级之间的亮度。最适合带柔光罩的长灯链。

- at: [options.step.behavior.*]
  texts:
    title:
      en: "{title}: fades and behavior"
      zh-Hans: "{title}：渐变与行为"
    data.transition:
      en: Default transition
      zh-Hans: 默认过渡时间
    data.max_fps:
      en: Maximum frame rate
      zh-Hans: 最大帧率
    data.power_on_color:
      en: Color at power-on
      zh-Hans: 上电颜色
    data_description.transition:
      en: How long a change fades when the action names no transition.
      zh-Hans: 动作未指定过渡时间时，每次变化的渐变时长。
    data_description.max_fps:
      en: In frames a second. More frames make fades and effects smoother; fewer spare the processor.
      zh-Hans: 单位为帧每秒。帧率越高，渐变和效果越流畅；帧率越低，处理器负担越小。
    data_description.power_on_color:
      en: What the Pico shows from the moment it gets power until Home Assistant takes over. Black keeps the chain dark.
      zh-Hans: 从 Pico 上电到 Home Assistant 接管之前显示的颜色。设为黑色则灯链不亮。

- at: [options.step.color.*]
  texts:
    title:
      en: "{title}: color order"
      zh-Hans: "{title}：颜色顺序"

- at: [options.error.*]
  texts:
    white_balance_dark:
      en: White needs some of each color. Red, green and blue must each be from 1 to 255.
      zh-Hans: 白色需要每种颜色都有一些。红、绿、蓝都必须在 1 到 255 之间。
    current_below_idle:
      en: The chips draw about {idle} mA while dark, so this limit would leave nothing for light. Enter more than that, or 0 for no limit.
      zh-Hans: 不亮灯时芯片也要消耗约 {idle} mA，此上限没有给发光留下电流。请输入更大的值，或输入 0 表示不限制。
    test_color_ended:
      en: A command to the lights ended the test color. It shows again now, so please look once more.
      zh-Hans: 发给灯的指令结束了测试颜色。现在它已重新显示，请再看一次。
    switch_is_a_chain:
      en: A chain's own light cannot switch a supply. Choose the relay or plug.
      zh-Hans: 灯链自身的灯不能控制电源。请选择继电器或插座。

- at: [options.abort.*]
  texts:
    bridge_needed:
      en: The chain's bridge must be connected to find the color order.
      zh-Hans: 灯链的桥接器必须已连接，才能查找颜色顺序。

- at: [options.abort.*]
  texts:
    no_single_color:
      en: "The color order stays as it was. If the chain stayed dark, check its power and data wire. If it showed several colors, the chip setting is probably wrong: an RGBW strip needs an RGBW chip, and an RGB strip an RGB one."
      zh-Hans: 颜色顺序保持不变。如果灯链一直不亮，请检查它的电源和数据线。如果显示了多种颜色，多半是芯片选错了：RGBW 灯带应选 RGBW 芯片，RGB 灯带应选 RGB 芯片。
