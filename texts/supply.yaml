- at: [issues.power_switch_missing.*]
  texts:
    title:
      en: The power switch of {name} no longer exists
      zh-Hans: "“{name}”的电源开关已不存在"
    description:
      en: "**{chain}** is set to switch its supply with `{switch}`, which is gone or disabled. The lights are still driven, but the supply is no longer switched.\n\nOpen Settings > Devices & services > Pixel Chain, choose **Configure** for the chain, and pick another power switch or clear the field."
      zh-Hans: "**{chain}** 设置为用 `{switch}` 控制电源，但该实体已不存在或已被禁用。灯仍会被驱动，但电源不再自动开关。\n\n请打开“设置 > 设备与服务 > Pixel Chain”，选择该灯链的**配置**，然后另选一个电源开关或清空该项。"

- at: [issues.no_current_for_light.*]
  texts:
    title:
      en: The current limit keeps {name} dark
      zh-Hans: 电流上限使 {name} 无法点亮
    description:
      en: "The chips of **{chain}** draw about {idle} mA while they are dark, and its current limit is {limit} mA. Nothing is left for the LEDs, so they stay dark even when the lights are on, and the limit is passed all the same.\n\nIf the power supply can give more, raise the limit in the chain's options. Otherwise use a shorter strip or a stronger supply."
      zh-Hans: "**{chain}** 的芯片在不亮时就要消耗约 {idle} mA，而其电流上限为 {limit} mA。没有剩余的电流可供 LED 使用，因此即使灯处于开启状态，LED 也不会亮，而且电流仍会超过上限。\n\n如果电源还有余量，请在灯链的选项中提高上限；否则请缩短灯带或换用更大的电源。"

- at: [common.*]
  texts:
    disabled_title:
      en: "{name} was disabled"
      zh-Hans: "“{name}”已被禁用"
    disabled_while_lit:
      en: "**{chain}** was lit when it was disabled. Nothing can control a disabled chain, so Pixel Chain darkens its strip, and switches off a power switch that no other chain needs. If that fails, another notification says so. The light returns when you enable the chain."
      zh-Hans: "**{chain}** 被禁用时仍亮着。禁用的灯链无法控制，因此 Pixel Chain 会熄灭其灯带，并关闭没有其他灯链需要的电源开关。如果未能做到，会另有通知说明。重新启用灯链后，灯光即会恢复。"
    disabled_while_stopped:
      en: "**{chain}** was not running when it was disabled, and may have been lit. Nothing can control a disabled chain, so Pixel Chain darkens its strip, and switches off a power switch that no other chain needs. If that fails, another notification says so."
      zh-Hans: "**{chain}** 被禁用时未在运行，可能仍亮着。禁用的灯链无法控制，因此 Pixel Chain 会熄灭其灯带，并关闭没有其他灯链需要的电源开关。如果未能做到，会另有通知说明。"
    left_title:
      en: "{name}: the strip may be lit"
      zh-Hans: "{name}：灯带可能仍亮着"
    left_unreached:
      en: "**{chain}** is deleted or disabled, but its bridge could not be told to go dark, so the strip may stay lit. Switch its power supply off.\n\n{reason}"
      zh-Hans: "**{chain}** 已删除或已禁用，但未能让它的桥接器熄灯，灯带可能仍亮着。请关闭灯带的电源。\n\n{reason}"
    left_on_old_bridge:
      en: "The earlier bridge of **{chain}** could not be told to go dark. If LEDs that the chain no longer reaches are still lit, switch their power supply off and on again."
      zh-Hans: "未能让 **{chain}** 原来的桥接器熄灯。如果灯链不再控制的 LED 仍亮着，请将它们的电源关闭后再打开。"
    left_to_chips:
      en: "**{chain}** no longer sends data to its strip, and {chip} chips then start a color show of their own. The strip is lit whenever it has power: switch its power supply off."
      zh-Hans: "**{chain}** 不再向灯带发送数据，而 {chip} 芯片没有数据时会自行变色。灯带只要通电就会亮，请关闭它的电源。"
    left_to_controller:
      en: "**{chain}** no longer sends data to its controller, which then goes back to its own colors. The strip may be lit: switch it off in the controller, or switch its power supply off."
      zh-Hans: "**{chain}** 不再向控制器发送数据，控制器随后会恢复它自己的灯效。灯带可能仍亮着，请在控制器中将其关闭，或关闭它的电源。"
    left_past_the_end:
      en: "**{chain}** is now shorter. {chip} chips that get no data light up by themselves, at the latest when their power is next switched on, and the current limit does not cover them. If there is more strip past the new end, disconnect it."
      zh-Hans: "**{chain}** 已缩短。收不到数据的 {chip} 芯片会自行点亮，最迟在下次通电时亮起，且不受电流上限的约束。如果新的末端之后还接有灯带，请将其断开。"
    left_switched_on:
      en: "**{chain}** no longer uses the power switch `{switch}`, but could not switch it off. The power supply may still be on."
      zh-Hans: "**{chain}** 不再使用电源开关 `{switch}`，但未能将其关闭。电源可能仍处于开启状态。"
