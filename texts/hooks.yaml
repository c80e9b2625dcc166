- at: [issues.no_voice.*]
  texts:
    title:
      en: Pixel Chain's own sentences are switched off
      zh-Hans: Pixel Chain 自带的语音指令已停用
    description:
      en: "Sentences for effects, pictures and groups rely on parts of Assist that are missing or have failed in Home Assistant {version}. The lights work, and so do Assist's own sentences. Those may take a sentence about a few groups for the whole light.\n\nUpdate Pixel Chain, or reload a chain to try again. If this notice returns, please report it with the error from the log."
      zh-Hans: "用于效果、画面和灯组的语音指令依赖 Assist 的部分内部功能，这些功能在 Home Assistant {version} 中缺失或出错。灯和 Assist 自带的指令仍可使用，但后者可能把针对部分灯组的指令用于整盏灯。\n\n请更新 Pixel Chain，或重新加载任一灯链以重试。如果此通知再次出现，请附上日志中的错误进行反馈。"

- at: [issues.no_llm_tools.*]
  texts:
    title:
      en: Pixel Chain's tools for LLM agents are switched off
      zh-Hans: Pixel Chain 为大语言模型提供的工具已停用
    description:
      en: "The tools for effects, pictures and painting rely on parts of Home Assistant that are missing or have failed in version {version}. The lights work, and agents can still switch, dim and color them.\n\nUpdate Pixel Chain, or reload a chain to try again. If this notice returns, please report it with the error from the log."
      zh-Hans: "用于效果、画面和涂色的工具依赖 Home Assistant 的部分内部功能，这些功能在 {version} 版中缺失或出错。灯仍可使用，对话代理也仍可开关、调光和调色。\n\n请更新 Pixel Chain，或重新加载任一灯链以重试。如果此通知再次出现，请附上日志中的错误进行反馈。"

- at: [issues.plain_scenes.*]
  texts:
    title:
      en: Scenes no longer restore a chain's whole look
      zh-Hans: 场景无法再还原灯链的完整外观
    description:
      en: "Pixel Chain cannot read the scenes of Home Assistant {version}. They still restore brightness, color and effect, but not painted groups or an effect's settings. No stored look is deleted.\n\nUpdate Pixel Chain, or reload a chain to try again. If this notice returns, please report it with the error from the log."
      zh-Hans: "Pixel Chain 无法读取 Home Assistant {version} 的场景。场景仍会还原亮度、颜色和效果，但不会还原已涂色的灯组或效果的设置。已保存的外观不会被删除。\n\n请更新 Pixel Chain，或重新加载任一灯链以重试。如果此通知再次出现，请附上日志中的错误进行反馈。"

- at: [issues.no_socket_timeout.*]
  texts:
    title:
      en: A serial server that falls silent is noticed late
      zh-Hans: 串口服务器失联后无法及时发现
    description:
      en: "Pixel Chain cannot watch the network connection of a serial port in Home Assistant {version}. The lights work. But if the server loses power, they may take longer to come back.\n\nUpdate Pixel Chain. If this notice returns, please report it with the error from the log."
      zh-Hans: "在 Home Assistant {version} 中，Pixel Chain 无法监视串口的网络连接。灯仍可使用，但服务器断电后，灯可能需要更长时间才能恢复。\n\n请更新 Pixel Chain。如果此通知再次出现，请附上日志中的错误进行反馈。"

- at: [issues.no_mdns.*]
  texts:
    title:
      en: Controllers with a .local name may not be found
      zh-Hans: 可能找不到使用 .local 名称的控制器
    description:
      en: "Pixel Chain cannot look up names through Home Assistant {version}, and asks the operating system instead. If that does not know a name, a chain uses the last address that it had.\n\nUpdate Pixel Chain, or give the controller's address as its host. If this notice returns, please report it with the error from the log."
      zh-Hans: "Pixel Chain 无法通过 Home Assistant {version} 解析名称，已改为向操作系统查询。如果系统无法解析某个名称，灯链会使用上一次得到的地址。\n\n请更新 Pixel Chain，或将控制器的地址填为主机。如果此通知再次出现，请附上日志中的错误进行反馈。"

- at: [common.*]
  texts:
    say_it_again:
      en: Sorry, that did not work. Please say it again.
      zh-Hans: 抱歉，没有成功，请再说一遍。
