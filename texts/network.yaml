- at: [selector.bridge.options.*]
  texts:
    ddp:
      en: "Network: DDP (WLED, FPP, ESPixelStick)"
      zh-Hans: 网络：DDP（WLED、FPP、ESPixelStick）
    e131:
      en: "Network: E1.31 or sACN (ESPHome and others)"
      zh-Hans: 网络：E1.31 / sACN（ESPHome 等）
    artnet:
      en: "Network: Art-Net"
      zh-Hans: 网络：Art-Net

- at: [config.step.controller.*]
  texts:
    title:
      en: Network controller
      zh-Hans: 网络控制器
    description:
      en: "{which}\n\nThe chain's frames go to this controller by {protocol}."
      zh-Hans: "{which}\n\n灯链的数据帧将通过 {protocol} 发送到此控制器。"
    data.host:
      en: Host
      zh-Hans: 主机
    data_description.host:
      en: Its name or address, such as wled.local or 192.168.1.50. For another UDP port than {port}, write NAME:PORT.
      zh-Hans: 控制器的名称或地址，例如 wled.local 或 192.168.1.50。如果 UDP 端口不是 {port}，请写成“名称:端口”。
    data.universe:
      en: First universe
      zh-Hans: 起始域（Universe）
    data_description.universe:
      en: As set in the controller. A long run goes on into the next universes.
      zh-Hans: 须与控制器中的设置一致。较长的支路会依次占用后续的域。
    data.universe_size:
      en: Channels in a universe
      zh-Hans: 每个域的通道数
    data_description.universe_size:
      en: Left empty, it is 510 for RGB and 512 for RGBW, as most controllers take it. ESPixelStick takes 512.
      zh-Hans: 留空时 RGB 为 510，RGBW 为 512，适合大多数控制器。ESPixelStick 用 512。
    data.controllers:
      en: Number of controllers
      zh-Hans: 控制器数量
    data_description.controllers:
      en: One chain can span several, each with a run of it. Enter the one with the first groups here.
      zh-Hans: 一条灯链可以跨多个控制器，每个控制器带一条支路。请先在这里填写带最前面灯组的那个。

- at: [config.step.run.*]
  texts:
    title:
      en: The controller's groups
      zh-Hans: 控制器上的灯组
    description:
      en: "{which}\n\n{found}\n\nConfirm how many groups it drives."
      zh-Hans: "{which}\n\n{found}\n\n请确认它驱动多少个灯组。"
    data.length:
      en: Length in groups
      zh-Hans: 长度（灯组数）
    data_description.length:
      en: "A group, or pixel, is the smallest part that can have a color of its own. A guess will do: for a new chain the last step helps you count."
      zh-Hans: 灯组（像素点）是能单独显示一种颜色的最小单位。可以先估一个数：添加灯链的最后一步会帮你数清。
    data.groups:
      en: Groups on this controller
      zh-Hans: 此控制器上的灯组数
    data_description.groups:
      en: The chain's length becomes the sum of its controllers' groups.
      zh-Hans: 灯链的长度将是各控制器灯组数之和。
    data.reverse:
      en: Reverse this run
      zh-Hans: 此支路反向
    data_description.reverse:
      en: Number its groups from the far end toward the controller.
      zh-Hans: 从远端开始，朝控制器方向为灯组编号。

- at: [config.error.*]
  texts:
    host_empty:
      en: Enter the controller's name or address.
      zh-Hans: 请输入控制器的名称或地址。
    host_invalid:
      en: This is no host name or address. Enter one controller, as in wled.local, 192.168.1.50 or 192.168.1.50:{port}.
      zh-Hans: 这不是有效的主机名或地址。请输入一个控制器，例如 wled.local、192.168.1.50 或 192.168.1.50:{port}。
    host_port_invalid:
      en: The port after the colon must be a number from 1 to 65535. Leave it out for {port}.
      zh-Hans: 冒号后的端口必须是 1 到 65535 之间的数字。省略则使用 {port}。
    wled_has_fewer:
      en: This WLED is set up for {max} LEDs, and would drop the rest. Enter no more than that, or first raise the length in its LED settings.
      zh-Hans: 这台 WLED 只设置了 {max} 颗 LED，多出的部分会被丢弃。请不要超过此数，或先在它的 LED 设置中加大长度。
    wled_takes_fewer_universes:
      en: This WLED takes only enough universes for {max} groups. Enter no more than that, or close this dialog and choose DDP, which reaches all its LEDs.
      zh-Hans: 这台 WLED 能接收的域只够 {max} 个灯组。请不要超过此数，或关闭此对话框并改选 DDP，它能控制全部 LED。

- at:
    - config.error.*
    - exceptions.*.message
  texts:
    controller_not_found:
      en: No address was found for this name. Check its spelling and that the controller is switched on, or use its IP address.
      zh-Hans: 找不到此名称对应的地址。请检查拼写并确认控制器已通电，或改用它的 IP 地址。
    controller_not_unicast:
      en: This is not the address of one controller. Multicast and broadcast are not supported.
      zh-Hans: 这不是单个控制器的地址。不支持组播和广播。
    controller_unreachable:
      en: The network takes no packets for this address. Check the address, and this computer's connection.
      zh-Hans: 无法向此地址发送数据包。请检查地址以及这台主机的网络连接。
    controller_taken:
      en: The chain “{name}” already sends to this controller. For separate lights on one controller, give that chain segments.
      zh-Hans: 灯链“{name}”已在向此控制器发送数据。如需在一个控制器上分出多盏灯，请为那条灯链添加分段。
    controller_twice:
      en: This is already the chain's controller {name}. Each run needs a controller of its own.
      zh-Hans: 这已经是此灯链的第 {name} 个控制器。每条支路都需要单独的控制器。
    universes_taken:
      en: The chain “{name}” already sends universe {taken} to this controller, and this run needs {needed}. Choose another first universe.
      zh-Hans: 灯链“{name}”已在向此控制器发送域 {taken}，而此支路需要域 {needed}。请选择其他起始域。
    universes_twice:
      en: This chain's run {name} already sends universe {taken} to this controller, and this run needs {needed}. Choose another first universe.
      zh-Hans: 此灯链的支路 {name} 已在向此控制器发送域 {taken}，而此支路需要域 {needed}。请选择其他起始域。
    universes_too_many:
      en: With so few channels in each, the chain would need more than {max} universes. Enter more channels.
      zh-Hans: 每个域的通道数太少，灯链将需要超过 {max} 个域。请输入更大的通道数。
    universes_run_out:
      en: This run needs universes {needed}, but the last that exists is {last}. Choose a lower first universe.
      zh-Hans: 此支路需要域 {needed}，但最大的域编号是 {last}。请选择更小的起始域。

- at: [exceptions.*.message]
  texts:
    controller_refuses:
      en: The host is there, but nothing listens on this port. Switch the protocol's input on in the controller.
      zh-Hans: 主机在线，但此端口上没有程序在监听。请在控制器中开启该协议的输入。
    wled_silent:
      en: The WLED does not answer. Check its power and its network.
      zh-Hans: WLED 没有响应。请检查它的电源和网络。
    wled_not_listening:
      en: The WLED answers, but gets no frames. Check the port and the universe in its Sync settings, and any firewall on the way.
      zh-Hans: WLED 有响应，但收不到数据帧。请检查它的 Sync 设置中的端口和域，以及中间的防火墙。
    wled_other_sender:
      en: The WLED gets frames from another sender too. Stop that sender.
      zh-Hans: WLED 还在接收其他发送端的数据帧。请停止那个发送端。
    wled_overridden:
      en: The WLED hides the frames, as its “Live override” is on. Switch that off.
      zh-Hans: WLED 开启了“Live override”（实时覆盖），因此不显示数据帧。请将其关闭。
    wled_stays_off:
      en: The WLED's own light is off, which can hide the frames, and it could not be switched on. Switch it on in the WLED.
      zh-Hans: WLED 自己的灯已关闭，数据帧可能因此不显示，而且无法将其打开。请在 WLED 中开灯。
    wled_stays_on:
      en: The WLED's own light could not be switched off, so it may show its own colors. Switch it off in the WLED.
      zh-Hans: 无法关闭 WLED 自己的灯，它可能正在显示自己的颜色。请在 WLED 中关灯。

- at: [options.step.behavior.*]
  texts:
    data.when_off:
      en: When the chain is off
      zh-Hans: 灯链关闭时
    data_description.when_off:
      en: A released controller is free for its own presets and sequences, and a WLED's light is switched off. Left empty, a WLED is released and any other controller is held.
      zh-Hans: 释放后，控制器可以运行自己的预设和序列，WLED 自己的灯会被关闭。留空则释放 WLED，其他控制器保持占用。

- at: [selector.when_off.options.*]
  texts:
    hold:
      en: "Hold: keep sending black"
      zh-Hans: 保持占用：持续发送黑色
    release:
      en: "Release: send black, then nothing"
      zh-Hans: 释放：发送黑色后停止发送

- at: [issues.mapped_twice.*]
  texts:
    title:
      en: "{name} is mapped twice"
      zh-Hans: "“{name}”被映射了两次"
    description:
      en: "**{chain}** has a map file or a panel's wiring, and the WLED at {hosts} applies a map of its own on top. That scrambles effects, text and images.\n\nKeep one of the two. Either remove the map and the wiring from the chain and its segments, leaving plain rows from the top left, or switch **Respect LED maps** off on the WLED's Sync page. This notice then goes away."
      zh-Hans: "**{chain}** 设置了映射文件或点阵屏走线，而 {hosts} 上的 WLED 又叠加了它自己的映射，效果、文字和图像会因此错乱。\n\n请只保留其一：从灯链及其分段中移除映射和走线设置，只保留从左上角起的逐行排列；或在 WLED 的 Sync 页面关闭 **Respect LED maps**。之后此通知会自动消失。"

- at: [issues.controllers_in_trouble.*]
  texts:
    title:
      en: A controller of {name} is failing
      zh-Hans: "“{name}”的控制器出现故障"
    description:
      en: "The LEDs of **{chain}** on these controllers may not show what its lights say:\n\n{troubles}\n\nAny other controllers go on. While all are away, the lights are unavailable. Each comes back by itself, and this notice then goes away. If one has a new address, choose **Reconfigure** in the chain's menu."
      zh-Hans: "**{chain}** 在以下控制器上的 LED 可能与灯的状态不一致：\n\n{troubles}\n\n其他控制器不受影响。所有控制器都离线时，灯不可用。控制器恢复后会自动继续，此通知也会消失。如果地址变了，请在灯链的菜单中选择**重新配置**。"

- at: [common.*]
  texts:
    controller_of_several:
      en: "**Controller {number} of {count}**"
      zh-Hans: "**第 {number} 个控制器**（共 {count} 个）"
    which_controller:
      en: "**Run {number} of {count}**, on {host}. Count only this one."
      zh-Hans: "**第 {number} 条支路**（共 {count} 条），接在 {host}。只数这一条。"
    left_to_network:
      en: "**{chain}** no longer sends data to {hosts}. A controller may then go back to its own colors, and one that was away has missed the black frame. The strip may be lit: switch it off in the controller, or switch its power supply off."
      zh-Hans: "**{chain}** 不再向 {hosts} 发送数据。控制器随后可能恢复它自己的颜色，离线的控制器则没有收到熄灭的数据帧。灯带可能亮着：请在控制器中关灯，或关闭其电源。"
    no_wled_answers:
      en: "No WLED answers at **{host}**. Other controllers cannot be asked, and {protocol} has no reply, so nothing shows whether the frames arrive. See that the controller takes {protocol}, and is set to this length and to no gamma of its own.\n\nIf it is a WLED, switch it on and start again: its settings are then checked, and it is watched."
      zh-Hans: "**{host}** 上没有 WLED 响应。其他控制器无法查询，{protocol} 也没有应答，因此无法得知数据帧是否送达。请确认控制器已开启 {protocol} 输入、长度与这里一致，并且不再自行做伽马校正。\n\n如果它是 WLED，请给它通电后重新开始：这样可以检查它的设置，并监视其状态。"
    wled_is_away:
      en: "The WLED at **{host}** does not answer, so its length and its settings could not be checked. It gets the chain's frames as soon as it is back."
      zh-Hans: "**{host}** 上的 WLED 没有响应，因此无法检查它的长度和设置。它恢复后会立即收到灯链的数据帧。"
    wled_found:
      en: "The WLED **{name}** is set up for {count} LEDs."
      zh-Hans: "WLED **{name}** 设置了 {count} 颗 LED。"
    wled_is_panel:
      en: It is a panel of {width} × {height}, and takes plain rows from the top left. A new chain on it alone gets {width} columns; any other takes them in its options.
      zh-Hans: 它是 {width} × {height} 的点阵屏，从左上角起逐行接收数据。只用它的新灯链会自动设为 {width} 列；其他灯链请在选项中设置。
    wled_has_ledmap:
      en: It has an **LED map** of its own, and applies it to the chain's frames. Do not upload that map here too, or it is applied twice.
      zh-Hans: 它有自己的 **LED 映射**，并会将其应用到灯链的数据帧。请不要在这里再上传该映射，否则会映射两次。
    wled_is_ready:
      en: None of its settings spoils the chain's frames.
      zh-Hans: 它的设置不会影响灯链的数据帧。
    wled_needs_changes:
      en: "These settings would spoil the chain's frames. Pixel Chain changes none of them; most are on the WLED's Sync page:"
      zh-Hans: 以下设置会影响灯链的数据帧。Pixel Chain 不会改动这些设置；它们大多在 WLED 的 Sync 页面：
    wled_settings_unread:
      en: Its settings could not be read, so they were not checked.
      zh-Hans: 无法读取它的设置，因此未作检查。
    wled_override:
      en: "**Live override** is on, and hides every frame. Switch it off."
      zh-Hans: "**Live override** 已开启，所有数据帧都不会显示。请关闭它。"
    wled_port:
      en: "**Network DMX input** listens on another port. Set it to {protocol}, on port {port}, and restart the WLED."
      zh-Hans: "**Network DMX input** 监听的是其他端口。请设为 {protocol}、端口 {port}，然后重启 WLED。"
    wled_ddp_port:
      en: WLED takes DDP on port 4048, not on {port}. Leave the port out of the host.
      zh-Hans: WLED 在端口 4048 上接收 DDP，而不是 {port}。请去掉主机后面的端口。
    wled_universe:
      en: "**Start universe** differs from this run's. Set it to {universe}."
      zh-Hans: "**Start universe** 与此支路的起始域不同。请设为 {universe}。"
    wled_universe_size:
      en: WLED takes {size} channels from each universe. With another size the colors slip.
      zh-Hans: WLED 从每个域读取 {size} 个通道。通道数不同，颜色就会错位。
    wled_dmx_mode:
      en: "**DMX mode** must be {mode}."
      zh-Hans: "**DMX mode** 必须设为 {mode}。"
    wled_dmx_address:
      en: "**DMX start address** shifts the groups. Set it to 1."
      zh-Hans: "**DMX start address** 会使灯组错位。请设为 1。"
    wled_priority:
      en: "**E1.31 port priority** is above the chain's 100. Set it to 0."
      zh-Hans: "**E1.31 port priority** 高于灯链使用的 100。请设为 0。"
    wled_has_white:
      en: It has a **white channel**, which a {chip} chain does not drive. To use it, start again with an RGBW chip.
      zh-Hans: 它有**白光通道**，而 {chip} 灯链不会驱动它。如需使用，请重新开始并选择 RGBW 芯片。
    wled_lacks_white:
      en: It has no **white channel**, so a {chip} chain's whites would stay dark. Set an RGBW type in its LED settings, or start again with an RGB chip.
      zh-Hans: 它没有**白光通道**，{chip} 灯链的白光将不会点亮。请在它的 LED 设置中选择 RGBW 类型，或重新开始并选择 RGB 芯片。
    wled_own_white:
      en: "**Auto-calculate white**, in its LED settings, replaces the chain's white. Set it to None."
      zh-Hans: 它的 LED 设置中的 **Auto-calculate white** 会取代灯链的白光。请设为 None。
    wled_offset:
      en: "**Realtime LED offset** shifts the groups. Set it to 0."
      zh-Hans: "**Realtime LED offset** 会使灯组错位。请设为 0。"
    wled_main_segment:
      en: "**Use main segment only** leaves the other LEDs out. Switch it off."
      zh-Hans: "**Use main segment only** 会漏掉其余的 LED。请关闭它。"
    wled_map:
      en: "**Respect LED maps** is off, so the panel's rows would be mixed up. Switch it on."
      zh-Hans: "**Respect LED maps** 未开启，点阵屏的各行会错乱。请开启它。"
    wled_timeout:
      en: "**Timeout** is so short that its own colors may flash up. Set it to 2500 ms."
      zh-Hans: "**Timeout** 太短，它自己的颜色可能会闪现。请设为 2500 ms。"
    wled_no_timeout:
      en: "**Timeout** is 65000 ms, which means never: when frames stop, it keeps the last one and runs no presets. Set it to 2500 ms."
      zh-Hans: "**Timeout** 为 65000 ms，即永不超时：数据帧停止后，它会停在最后一帧，也不再运行预设。请设为 2500 ms。"
    wled_brightness_factor:
      en: "**Global brightness factor**, in its LED settings, scales every frame to {percent} %. Set it to 100."
      zh-Hans: 它的 LED 设置中的 **Global brightness factor** 会把每一帧的亮度缩放到 {percent}%。请设为 100。
    wled_gamma:
      en: "**Disable realtime gamma correction** is off, so gamma is applied twice. Switch it on."
      zh-Hans: "**Disable realtime gamma correction** 未开启，伽马校正会做两次。请开启它。"
    wled_brightness:
      en: "**Force max brightness** is off, so its own brightness dims the chain. Switch it on."
      zh-Hans: "**Force max brightness** 未开启，它自己的亮度会使灯链变暗。请开启它。"
    wled_current:
      en: Its **brightness limiter**, in its LED settings, dims frames that draw more than {current} mA. Set it to what the supply can give.
      zh-Hans: 它的 LED 设置中的**亮度限制器**会调暗电流超过 {current} mA 的数据帧。请按电源的实际能力设置。
