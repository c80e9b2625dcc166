- at: [options.step.live_input.*]
  texts:
    title:
      en: "{title}: live input"
      zh-Hans: "{title}：实时输入"
    data.live_protocol:
      en: Protocol
      zh-Hans: 协议
    data_description.live_protocol:
      en: For pixels from a program such as LedFx, xLights or Hyperion. Choose DDP if it offers that. While this is off, nothing listens on the network.
      zh-Hans: 用于接收 LedFx、xLights 或 Hyperion 等程序发来的像素。如果程序支持，请选择 DDP。关闭时不会在网络上监听。
    data.live_port:
      en: UDP port
      zh-Hans: UDP 端口
    data_description.live_port:
      en: Leave it empty for 4048 with DDP, 5568 with E1.31 and 6454 with Art-Net.
      zh-Hans: 留空时 DDP 使用 4048，E1.31 使用 5568，Art-Net 使用 6454。
    data.live_start:
      en: First channel or universe
      zh-Hans: 起始通道或 Universe
    data_description.live_start:
      en: With DDP, the first group's channel, counted from 1. Otherwise its universe. Art-Net programs often start at 0. Left as it is, it returns to 1 when you change to or from DDP.
      zh-Hans: 使用 DDP 时为第一个灯组的通道，从 1 开始；否则为其 Universe。Art-Net 程序常从 0 开始。改用或不再使用 DDP 时，若未修改此项，它会恢复为 1。
    data.live_universe_size:
      en: Channels in a universe
      zh-Hans: 每个 Universe 的通道数
    data_description.live_universe_size:
      en: As set in the program, up to 512. Left empty, it is 510 for RGB and 512 for RGBW, unless a frame's length shows the other. DDP ignores it.
      zh-Hans: 与程序中的设置一致，最多 512。留空时 RGB 为 510，RGBW 为 512，除非帧的长度表明是另一个值。DDP 不使用此项。
    data.live_channels:
      en: Pixel format
      zh-Hans: 像素格式
    data_description.live_channels:
      en: What the program sends, where its packets do not say. Automatic goes by a frame's length, and else by the chain's chips. Choose one if the colors shift along the strip.
      zh-Hans: 数据包未注明格式时，程序发送的像素格式。“自动”先看帧的长度，否则按灯链的芯片处理。如果颜色沿灯带错位，请手动选择。
    data.live_sender:
      en: Allowed senders
      zh-Hans: 允许的发送方
    data_description.live_sender:
      en: IP addresses or networks, such as 192.168.1.20, 10.0.0.0/24. Leave it empty to allow this computer and all private addresses.
      zh-Hans: IP 地址或网段，例如 192.168.1.20, 10.0.0.0/24。留空则允许本机和所有私有地址。
    data.live_timeout:
      en: Timeout
      zh-Hans: 超时
    data_description.live_timeout:
      en: After this much silence, the chain shows its own colors again.
      zh-Hans: 超过这段时间没有数据，灯链就恢复自己的颜色。
    data.live_gamma:
      en: Apply gamma
      zh-Hans: 应用伽马
    data_description.live_gamma:
      en: Switch it off for a program that applies its own, as Hyperion, HyperHDR and WLED do.
      zh-Hans: 如果程序自己已做伽马校正（如 Hyperion、HyperHDR 和 WLED），请关闭此项。

- at: [selector.live_protocol.options.*]
  texts:
    "off":
      en: "Off"
      zh-Hans: 关闭
    ddp:
      en: DDP
      zh-Hans: DDP
    e131:
      en: E1.31 (sACN)
      zh-Hans: E1.31 (sACN)
    artnet:
      en: Art-Net
      zh-Hans: Art-Net

- at: [selector.live_channels.options.*]
  texts:
    auto:
      en: Automatic
      zh-Hans: 自动
    rgb:
      en: RGB
      zh-Hans: RGB（三通道）
    rgbw:
      en: RGBW
      zh-Hans: RGBW（四通道）

- at: [config.error.*]
  texts:
    live_start_out_of_range:
      en: This chain's live input would run past the end of {protocol}. First set its first channel or universe to {max} or less, in its options.
      zh-Hans: 此灯链的实时输入将超出 {protocol} 的范围。请先在选项中把起始通道或 Universe 设为 {max} 或更小。
    live_overlaps:
      en: This chain's live input would run into the chain “{name}”, which takes {first} to {last} on UDP port {port}. First move one of them, under Live input in its options.
      zh-Hans: 此灯链的实时输入将与灯链“{name}”重叠，后者占用 UDP 端口 {port} 上的 {first} 到 {last}。请先在其中一条灯链选项的“实时输入”中调整。
    live_port_has_other_protocol:
      en: The chain “{name}” takes {protocol} on UDP port {port}, which this chain's live input uses too. First give one of them another port, in its options.
      zh-Hans: 灯链“{name}”在 UDP 端口 {port} 上接收 {protocol}，而此灯链的实时输入也使用该端口。请先在其中一条灯链的选项中另选端口。

- at: [options.error.*]
  texts:
    live_start_out_of_range:
      en: With {protocol}, this chain can start at {min} to {max}.
      zh-Hans: 使用 {protocol} 时，此灯链的起始值可为 {min} 到 {max}。
    live_port_taken:
      en: Another program or integration on this computer uses UDP port {port}. Choose another port, here and in the sender.
      zh-Hans: 本机上的其他程序或集成正在使用 UDP 端口 {port}。请在这里和发送方另选一个端口。
    live_e131_port_taken:
      en: Another program on this computer uses UDP port {port}, as LedFx does while it sends E1.31. Choose DDP, here and in the sender.
      zh-Hans: 本机上的其他程序正在使用 UDP 端口 {port}，例如发送 E1.31 时的 LedFx。请在这里和发送方都改用 DDP。
    live_port_forbidden:
      en: The system does not let Home Assistant open UDP port {port}. Choose one from 1024 to 65535.
      zh-Hans: 系统不允许 Home Assistant 打开 UDP 端口 {port}。请选择 1024 到 65535 之间的端口。
    live_port_has_other_protocol:
      en: The chain “{name}” takes {protocol} on UDP port {port}. Choose another port.
      zh-Hans: 灯链“{name}”已在 UDP 端口 {port} 上接收 {protocol}。请另选一个端口。
    live_overlaps:
      en: The chain “{name}” takes {first} to {last} on UDP port {port}. Choose another port, or a first channel or universe after {last}.
      zh-Hans: 灯链“{name}”已占用 UDP 端口 {port} 上的 {first} 到 {last}。请另选一个端口，或把起始通道或 Universe 设在 {last} 之后。
    live_sender_invalid:
      en: "{value} is not a sender's IP address or network. Write them like 192.168.1.20, 10.0.0.0/24."
      zh-Hans: "{value} 不是发送方的 IP 地址或网段。请按 192.168.1.20, 10.0.0.0/24 的格式填写。"
    live_senders_too_many:
      en: The list of senders can have {max} characters. A network such as 192.168.1.0/24 stands for many.
      zh-Hans: 发送方列表最多 {max} 个字符。可用 192.168.1.0/24 这样的网段代表多个地址。

- at: [config.error.*, options.error.*, exceptions.*.message]
  texts:
    live_hears_itself:
      en: This chain's frames would come back to its own live input, directly or through another chain. Give the output or the live input another port, or other universes.
      zh-Hans: 此灯链发出的帧会直接或经由其他灯链回到它自己的实时输入。请为输出或实时输入另选端口或 Universe。

- at: [exceptions.*.message]
  texts:
    live_port_closed:
      en: The UDP port for live input cannot be opened ({reason}). Close the program that uses it, or choose another port in the chain's options. If LedFx sends E1.31 from this computer, choose DDP in both.
      zh-Hans: 无法打开实时输入的 UDP 端口（{reason}）。请关闭占用它的程序，或在灯链的选项中另选端口。如果 LedFx 在本机发送 E1.31，请在两边都改用 DDP。

- at: [issues.live_port_closed.*]
  texts:
    title:
      en: "{name} cannot take live input"
      zh-Hans: "“{name}”无法接收实时输入"
    description:
      en: "**{chain}** cannot open UDP port {port} ({reason}). Its lights work as usual, and it keeps trying.\n\nClose the program that uses the port, or choose another under **Live input** in the chain's options. If LedFx sends E1.31 from this computer, choose DDP in both."
      zh-Hans: "**{chain}** 无法打开 UDP 端口 {port}（{reason}）。灯仍可正常使用，灯链会继续尝试。\n\n请关闭占用该端口的程序，或在灯链选项的**实时输入**中另选端口。如果 LedFx 在本机发送 E1.31，请在两边都改用 DDP。"

- at: [entity.*]
  texts:
    switch.live_input.name:
      en: Live input
      zh-Hans: 实时输入
    binary_sensor.receiving.name:
      en: Receiving
      zh-Hans: 正在接收
    binary_sensor.receiving.state_attributes.sender.name:
      en: Sender
      zh-Hans: 发送方
    binary_sensor.receiving.state_attributes.sender_name.name:
      en: Sender's name
      zh-Hans: 发送方名称
    binary_sensor.receiving.state_attributes.protocol.name:
      en: Protocol
      zh-Hans: 协议
    binary_sensor.receiving.state_attributes.port.name:
      en: UDP port
      zh-Hans: UDP 端口
    binary_sensor.receiving.state_attributes.universes.name:
      en: Universes
      zh-Hans: 监听的 Universe
    binary_sensor.receiving.state_attributes.channels.name:
      en: Channels
      zh-Hans: 通道
    binary_sensor.receiving.state_attributes.ignored_sender.name:
      en: Last ignored sender
      zh-Hans: 最近忽略的发送方
    binary_sensor.receiving.state_attributes.ignored_protocol.name:
      en: Last ignored protocol
      zh-Hans: 最近忽略的协议
    binary_sensor.receiving.state_attributes.ignored_address.name:
      en: Last ignored universe or channel
      zh-Hans: 最近忽略的 Universe 或通道
    binary_sensor.receiving.state_attributes.ignored_reason.name:
      en: Why it was ignored
      zh-Hans: 忽略原因
    binary_sensor.receiving.state_attributes.ignored_reason.state.sender_not_allowed:
      en: The sender is not among the allowed senders
      zh-Hans: 发送方不在允许的发送方之列
    binary_sensor.receiving.state_attributes.ignored_reason.state.other_protocol:
      en: The chain is set to another protocol
      zh-Hans: 灯链设置的是另一种协议
    binary_sensor.receiving.state_attributes.ignored_reason.state.other_universe:
      en: The universe is not one of this chain's
      zh-Hans: 该 Universe 不属于此灯链
    binary_sensor.receiving.state_attributes.ignored_reason.state.other_channels:
      en: The channels are not this chain's
      zh-Hans: 这些通道不属于此灯链
    binary_sensor.receiving.state_attributes.ignored_reason.state.other_sender:
      en: Another sender holds the chain
      zh-Hans: 另一个发送方正占用灯链
    binary_sensor.receiving.state_attributes.ignored_reason.state.no_pixels:
      en: No pixels to show (a query, a preview, a damaged packet or an unknown protocol)
      zh-Hans: 没有可显示的像素（查询、预览、损坏的数据包或未知协议）
