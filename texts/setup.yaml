- at: [common.*]
  texts:
    limit_chips:
      en: The limit is the time that the chips need to pass a frame along.
      zh-Hans: 帧率受限于芯片逐级转发一帧所需的时间。
    limit_line:
      en: "The limit is the serial line: a higher baud rate gives more."
      zh-Hans: 帧率受限于串口速度：提高波特率可以更快。
    limit_chips_and_line:
      en: The limit is the serial line's time plus the chips' time, as this kind of bridge cannot listen while it drives the chain. A higher baud rate gives more.
      zh-Hans: 帧率受限于串口传输与芯片转发的时间之和，因为这类桥接器在驱动灯链时无法接收数据。提高波特率可以更快。
    limit_max_fps:
      en: The limit is the option “Maximum frame rate”; the chips and the bridge could go faster.
      zh-Hans: 帧率受限于“最大帧率”选项；芯片和桥接器还可以更快。
    warning_own_cycle:
      en: "**A {chip} starts its own color show whenever its data pauses.** Frames will be sent without a break, but only the Pico bridge can promise that the chain never flashes."
      zh-Hans: "**数据一停顿，{chip} 就会自行播放内控花样**。数据帧会不间断地发送，但只有 Pico 桥接器能保证灯链不会乱闪。"
    warning_line_too_slow:
      en: "**At this length and baud rate the pause between frames is too long for a {chip},** so expect flashes. Use a higher baud rate or the Pico bridge."
      zh-Hans: "**在此长度和波特率下，帧间停顿对 {chip} 来说太长**，灯链可能会乱闪。请提高波特率，或改用 Pico 桥接器。"
    warning_run_too_long:
      en: "**With more than {longest} groups on one data wire, the last {chip} chips may start their own show.** Split the chain into runs on the Pico bridge."
      zh-Hans: "**一根数据线上超过 {longest} 个灯组时，末端的 {chip} 芯片可能会自行播放内控花样**。请使用 Pico 桥接器，把灯链分成多条支路。"
    warning_no_current:
      en: "**At this length the chips' own draw uses up the current limit,** so the chain will stay dark until you raise the limit in its options."
      zh-Hans: "**此长度下芯片自身的耗电已用尽电流上限**，在选项中调高上限之前，灯链不会点亮。"
    warning_virtual:
      en: "Its chips are simulated: nothing is sent to any hardware."
      zh-Hans: 它的芯片是模拟的：不会向任何硬件发送数据。
    warning_port_fails:
      en: "**The bridge on {port} is away,** so the chain stays unavailable until it is back. {reason}"
      zh-Hans: "**端口 {port} 上的桥接器不在线**，在它恢复之前灯链不可用。{reason}"
    warning_outputs_move:
      en: "**Each group will have {new} outputs in place of {old}.** Lights, segments and unused outputs keep their numbers, so most will lie elsewhere. Check them afterwards."
      zh-Hans: "**每组将有 {new} 路输出，而不是 {old} 路。** 灯、分段和未使用的输出保留原编号，因此大多会对应到别的位置。请在完成后检查。"
    warning_voltage:
      en: "**A {chip} does not take {old} V,** so the option “Supply voltage” becomes {new} V. Check your supply."
      zh-Hans: "**{chip} 不能使用 {old} V 电源**，因此“电源电压”选项将改为 {new} V。请检查你的电源。"
    name_shared_title:
      en: Two chains are called {name}
      zh-Hans: 有两条灯链都叫“{name}”
    name_shared:
      en: "Another chain is called **{chain}** too, so voice commands cannot tell the two apart. Rename one of them."
      zh-Hans: "另一条灯链也叫 **{chain}**，语音指令将无法区分两者。请重命名其中一条。"
    resistor_up_to:
      en: "{ohm} Ω up to {volts} V"
      zh-Hans: "{volts} V 及以下用 {ohm} Ω"
    no_resistor_up_to:
      en: none with a supply up to {volts} V
      zh-Hans: 电源 {volts} V 及以下不用
    segment_cut:
      en: "**{name}** will end at {last}."
      zh-Hans: "**{name}** 将缩短至编号 {last} 处。"
    segment_removed:
      en: "**{name}** will be removed, with its entities and pictures."
      zh-Hans: "**{name}** 将连同其实体和画面一起删除。"
    replaces_program:
      en: Your program `main.py` will no longer start. It is kept on the board as `{copy}`.
      zh-Hans: 你的程序 `main.py` 将不再启动。它会以 `{copy}` 为名保留在开发板上。
    replaces_firmware:
      en: Another version of the firmware, in `{folder}`, is removed.
      zh-Hans: "`{folder}` 中另一版本的固件将被删除。"

- at: [config.initiate_flow.*]
  texts:
    user:
      en: Add chain
      zh-Hans: 添加灯链

- at: [config.step.user.*]
  texts:
    title:
      en: Add an LED chain
      zh-Hans: 添加 LED 灯链
    description:
      en: A chain is a strip or string of LED driver chips on one data wire.
      zh-Hans: 灯链是由 LED 驱动芯片通过一根数据线级联而成的灯带或灯串。

- at:
    - config.step.user.*
    - config.step.reconfigure.*
  texts:
    data.name:
      en: Name
      zh-Hans: 名称
    data_description.name:
      en: What you call this light, such as Stairs. Voice assistants use it too.
      zh-Hans: 你对这盏灯的称呼，例如“楼梯”。语音助手也使用这个名称。
    data.bridge:
      en: Bridge
      zh-Hans: 桥接器
    data_description.bridge:
      en: The small board or network controller between this computer and the chain's data wire. Choose the virtual bridge to try everything without hardware.
      zh-Hans: 接在这台主机和灯链数据线之间的小电路板或网络控制器。选择虚拟桥接器，无需硬件即可试用全部功能。

- at: [config.step.reconfigure.*]
  texts:
    title:
      en: Change the chain's hardware
      zh-Hans: 更改灯链的硬件
    description:
      en: The lights keep their entity IDs and colors. If the chain gets shorter, the lights past its new end are removed.
      zh-Hans: 各灯的实体标识符和颜色保持不变。如果灯链变短，超出新末端的灯将被删除。

- at: [config.step.port.*]
  texts:
    title:
      en: Connection
      zh-Hans: 连接
    data.port:
      en: Port
      zh-Hans: 端口
    data_description.port:
      en: Where the bridge is plugged in. For a serial server, enter its address manually, as in socket://192.168.1.20:2000.
      zh-Hans: 桥接器所接的端口。如果使用串口服务器，请手动输入它的地址，例如 socket://192.168.1.20:2000。
    data.baudrate:
      en: Baud rate
      zh-Hans: 波特率
    data_description.baudrate:
      en: The speed of the serial line. It must match the bridge's own setting; a higher one gives more frames a second.
      zh-Hans: 串口的传输速度，必须与桥接器自身的设置一致。波特率越高，帧率越高。

- at: [config.step.chips.*]
  texts:
    title:
      en: The chips
      zh-Hans: 芯片
    data.chip:
      en: Chip
      zh-Hans: 芯片
    data.length:
      en: Length in groups
      zh-Hans: 长度（灯组数）
    data_description.chip:
      en: The driver chip, as printed on the small black chips of the strip or in its product description. For a WS2813 strip choose WS2812B.
      zh-Hans: 驱动芯片的型号，可在灯带上的黑色小芯片或商品说明中找到。WS2813 灯带请选 WS2812B。
    data_description.length:
      en: "A group, or pixel, is the smallest part that can have a color of its own. On a 5 V strip that is usually one LED; on a 12 V or 24 V strip it is usually the 3 or 6 LEDs between two cut marks. A guess will do: for a new chain the last step helps you count, and later its Ruler button."
      zh-Hans: 灯组（像素点）是能单独显示一种颜色的最小单位。在 5 V 灯带上通常是一颗 LED；在 12 V 或 24 V 灯带上通常是两个剪切标记之间的 3 颗或 6 颗 LED。可以先估一个数：添加灯链的最后一步会帮你数清，以后也可以用“标尺”按钮。

- at: [config.step.layout.*]
  texts:
    title:
      en: What the chips drive
      zh-Hans: 芯片驱动什么
    data.layout:
      en: LEDs on the chips
      zh-Hans: 芯片所接的 LED
    data_description.layout:
      en: Ready-made strips have color LEDs. The other two choices are for single-color LEDs wired to the chips. This cannot be changed later.
      zh-Hans: 成品灯带使用彩色 LED。另外两项适用于芯片上接单色 LED 的情况。此项以后无法更改。

- at: [config.step.shorten.*]
  texts:
    title:
      en: Segments past the new end
      zh-Hans: 超出新末端的分段
    description:
      en: "The chain will be too short for these segments:\n\n{segments}\n\nClose this dialog to keep everything as it is."
      zh-Hans: "缩短后的灯链容纳不下这些分段：\n\n{segments}\n\n关闭此对话框，一切将保持原样。"

- at: [config.step.confirm.*]
  texts:
    title:
      en: Ready to save
      zh-Hans: 准备保存
    description:
      en: "{checked}\n\nThis chain ({chip}, length {length}) can reach **{fps} frames a second**. {limit}\n\n{warnings}"
      zh-Hans: "{checked}\n\n此灯链（{chip}，长度 {length}）可达**每秒 {fps} 帧**。{limit}\n\n{warnings}"

- at: [config.step.runs.*]
  texts:
    title:
      en: Runs
      zh-Hans: 支路
    description:
      en: "A run is a part of the chain with its own data wire from the Pico. Most chains have one. Several runs still act as one chain: use them for strips that leave the Pico in different directions, or to get more frames a second from a long chain."
      zh-Hans: 支路是灯链中单独用一根数据线连到 Pico 的部分。大多数灯链只有一条支路。多条支路仍作为一条灯链工作：适用于从 Pico 向不同方向引出的灯带，也可以提高长灯链的帧率。
    data.runs:
      en: Number of runs
      zh-Hans: 支路数量
    data_description.runs:
      en: Each needs a pin and a data wire of its own.
      zh-Hans: 每条支路都需要单独的引脚和数据线。

- at: [config.step.pins.*]
  texts:
    title:
      en: Pins
      zh-Hans: 引脚
    description:
      en: Choose the Pico's pin for each run. Any pin in the list will do. The chain's {length} groups are counted through the runs in order.
      zh-Hans: 为每条支路选择 Pico 的引脚，列表中的任何引脚都可以。灯链的 {length} 个灯组按支路的顺序连续编号。
    data.pin_1:
      en: Pin of run 1
      zh-Hans: 支路 1 的引脚
    data.groups_1:
      en: Groups in run 1
      zh-Hans: 支路 1 的灯组数
    data.pin_2:
      en: Pin of run 2
      zh-Hans: 支路 2 的引脚
    data.groups_2:
      en: Groups in run 2
      zh-Hans: 支路 2 的灯组数
    data.pin_3:
      en: Pin of run 3
      zh-Hans: 支路 3 的引脚
    data.groups_3:
      en: Groups in run 3
      zh-Hans: 支路 3 的灯组数
    data.pin_4:
      en: Pin of run 4
      zh-Hans: 支路 4 的引脚
    data.groups_4:
      en: Groups in run 4
      zh-Hans: 支路 4 的灯组数
    data.pin_5:
      en: Pin of run 5
      zh-Hans: 支路 5 的引脚
    data.groups_5:
      en: Groups in run 5
      zh-Hans: 支路 5 的灯组数
    data.pin_6:
      en: Pin of run 6
      zh-Hans: 支路 6 的引脚
    data.groups_6:
      en: Groups in run 6
      zh-Hans: 支路 6 的灯组数
    data_description.pin_1:
      en: The pin that this run's data wire starts from. The next step shows where it is on the board.
      zh-Hans: 此支路的数据线所接的引脚。下一步会说明它在板上的位置。
    data_description.groups_1:
      en: How many groups are on this run's data wire.
      zh-Hans: 此支路的数据线上有多少个灯组。
    data_description.pin_2:
      en: The pin that this run's data wire starts from.
      zh-Hans: 此支路的数据线所接的引脚。
    data_description.groups_2:
      en: How many groups are on this run's data wire.
      zh-Hans: 此支路的数据线上有多少个灯组。
    data_description.pin_3:
      en: The pin that this run's data wire starts from.
      zh-Hans: 此支路的数据线所接的引脚。
    data_description.groups_3:
      en: How many groups are on this run's data wire.
      zh-Hans: 此支路的数据线上有多少个灯组。
    data_description.pin_4:
      en: The pin that this run's data wire starts from.
      zh-Hans: 此支路的数据线所接的引脚。
    data_description.groups_4:
      en: How many groups are on this run's data wire.
      zh-Hans: 此支路的数据线上有多少个灯组。
    data_description.pin_5:
      en: The pin that this run's data wire starts from.
      zh-Hans: 此支路的数据线所接的引脚。
    data_description.groups_5:
      en: How many groups are on this run's data wire.
      zh-Hans: 此支路的数据线上有多少个灯组。
    data_description.pin_6:
      en: The pin that this run's data wire starts from.
      zh-Hans: 此支路的数据线所接的引脚。
    data_description.groups_6:
      en: How many groups are on this run's data wire.
      zh-Hans: 此支路的数据线上有多少个灯组。

- at: [config.step.wiring.*]
  texts:
    title:
      en: What to wire where
      zh-Hans: 如何接线
    description:
      en: "| Run | Groups | Signal | Pin on the Pico's edge |\n|---|---|---|---|\n{rows}\n\nWith the LED supply switched off:\n\n1. Lead each run's pin through a **5 V buffer** (a level shifter) such as a 74AHCT125, then through a **resistor** ({resistor}), to the run's data input (DIN). The Pico's own 3.3 V is too low for the chips.\n2. Power the buffer from the Pico's **VBUS** (pin 40), and connect its enable inputs (OE) to ground.\n3. Join the **grounds** of the Pico (pin 3), the buffer, the LED supply and the chain.\n4. Feed the chain from the LED supply through a **fuse**. Never connect the supply's plus to the Pico.\n\nYou can also finish this dialog first and do the wiring later."
      zh-Hans: "| 支路 | 灯组 | 信号 | Pico 板边的引脚号 |\n|---|---|---|---|\n{rows}\n\n先关闭 LED 电源，然后：\n\n1. 将每条支路的引脚依次经过 **5 V 缓冲器**（即电平转换器，如 74AHCT125）和**电阻**（{resistor}），接到该支路的数据输入端（DIN）。Pico 自身的 3.3 V 电平对芯片来说太低。\n2. 用 Pico 的 **VBUS**（40 号引脚）为缓冲器供电，并将缓冲器的使能端（OE）接地。\n3. 将 Pico（3 号引脚）、缓冲器、LED 电源和灯链的**地线**连在一起。\n4. LED 电源经**保险丝**为灯链供电。切勿将电源正极接到 Pico 上。\n\n也可以先完成此对话框，以后再接线。"

- at: [config.step.board.*]
  texts:
    title:
      en: Is this the Pico for the chain?
      zh-Hans: 这是此灯链要用的 Pico 吗？
    description:
      en: "Continue only if the board on **{port}** is the Pico for this chain, with MicroPython on it. If it runs a program of your own, unplug it and plug it in again first.\n\nPixel Chain will interrupt any program on the board, and install its firmware unless it is already there. If that would replace anything, you are asked first."
      zh-Hans: "请确认 **{port}** 上的开发板就是此灯链要用的 Pico，且已装有 MicroPython，然后再继续。如果板上正在运行你自己的程序，请先重新插拔一次。\n\nPixel Chain 会中断板上正在运行的程序，并安装自己的固件（已安装则跳过）。如果需要替换任何内容，会先征求你的同意。"
    submit:
      en: Use this board
      zh-Hans: 使用此开发板

- at: [config.step.replace.*]
  texts:
    title:
      en: Replace what is on the board?
      zh-Hans: 要替换开发板上的内容吗？
    description:
      en: "Installing the firmware changes this on the board:\n\n{replaced}\n\nOther files stay as they are. Close this dialog to change nothing."
      zh-Hans: "安装固件会对开发板做以下更改：\n\n{replaced}\n\n其他文件保持不变。关闭此对话框则不做任何更改。"
    submit:
      en: Install
      zh-Hans: 安装

- at: [config.error.*]
  texts:
    length_too_large:
      en: This is more than the chain can carry on this bridge. Enter a length from 1 to {max}, and set the rest up as a second chain.
      zh-Hans: 超出了灯链在此桥接器上的最大长度。请输入 1 到 {max} 之间的长度，并将其余部分设为另一条灯链。
    too_many_outputs:
      en: A chain can have at most {max} lights, and a dimmer for each output would make more. Choose other LEDs here, or start again with a shorter length.
      zh-Hans: 一条灯链最多有 {max} 盏灯，每路输出各设一盏调光灯会超出上限。请选择其他接法，或以较短的长度重新开始。
    runs_do_not_add_up:
      en: The runs have {total} groups together, and the chain has {length}.
      zh-Hans: 各支路合计有 {total} 个灯组，而灯链有 {length} 个。
    chain_name_taken:
      en: Another chain has this name, and voice commands could not tell the two apart. Choose another.
      zh-Hans: 另一条灯链已使用此名称，语音指令将无法区分两者。请换一个名称。

- at: [config.abort.*]
  texts:
    already_configured:
      en: Another chain has taken this port in the meantime.
      zh-Hans: 此端口刚刚已被另一条灯链占用。
    reconfigure_successful:
      en: "The chain was changed.\n\n{warning}"
      zh-Hans: "灯链已更改。\n\n{warning}"
    already_in_progress:
      en: This board is already being set up.
      zh-Hans: 此开发板已在设置中。
    port_not_free:
      en: This board's port is gone or already in use.
      zh-Hans: 此开发板的端口已不存在或已被占用。

- at: [config.create_entry.*]
  texts:
    default:
      en: "Your chain is ready. **[Open the studio](/pixel-chain-studio)** to see it, paint it and try effects. The studio is also in the sidebar, as Pixel Chain."
      zh-Hans: "灯链已就绪。**[打开工作室](/pixel-chain-studio)**，即可查看灯链、为它涂色并试用效果。工作室也在侧边栏中，名为 Pixel Chain。"

- at: [config.progress.*]
  texts:
    inspect:
      en: Checking the board…
      zh-Hans: 正在检查开发板…
    install:
      en: Installing and verifying the firmware. Leave the Pico plugged in.
      zh-Hans: 正在安装并校验固件。请勿拔下 Pico。

- at: [selector.layout.options.*]
  texts:
    color:
      en: "Color LEDs: a color light for each group"
      zh-Hans: 彩色 LED：每个灯组一盏彩灯
    ganged:
      en: "Single-color LEDs on tied outputs: a dimmer for each group"
      zh-Hans: 单色 LED，各路输出并联：每个灯组一盏调光灯
    separate:
      en: "Single-color LEDs on separate outputs: a dimmer for each output"
      zh-Hans: 单色 LED，各路输出独立：每路输出一盏调光灯
