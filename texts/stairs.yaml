- at: [config_subentries.stairs.*]
  texts:
    entry_type:
      en: Stairs
      zh-Hans: 楼梯
    initiate_flow.user:
      en: Add stairs
      zh-Hans: 添加楼梯
    initiate_flow.reconfigure:
      en: Change stairs
      zh-Hans: 更改楼梯
    step.user.title:
      en: Add stairs
      zh-Hans: 添加楼梯
    step.reconfigure.title:
      en: Change the stairs
      zh-Hans: 更改楼梯
    abort.reconfigure_successful:
      en: "### Stairs changed\n\nThe change applies at once."
      zh-Hans: "### 楼梯已更改\n\n更改已立即生效。"

- at:
    - config_subentries.stairs.step.user.*
    - config_subentries.stairs.step.reconfigure.*
  texts:
    description:
      en: Makes a segment on which effects go step by step.
      zh-Hans: 创建一个分段，效果在其上逐级台阶运行。
    data.name:
      en: Name
      zh-Hans: 名称
    data.reverse:
      en: Reverse
      zh-Hans: 反向
    data_description.name:
      en: What you call these stairs, such as Cellar steps.
      zh-Hans: 你对这段楼梯的称呼，例如“地下室楼梯”。
    data_description.reverse:
      en: Begin with the step that is farthest from the bridge.
      zh-Hans: 从离桥接器最远的台阶开始。
    data.given_by:
      en: The steps are
      zh-Hans: 台阶长度
    data_description.given_by:
      en: The next page asks for the numbers.
      zh-Hans: 下一页填写具体数字。

- at: [selector.given_by.options.*]
  texts:
    even_steps:
      en: All of one length
      zh-Hans: 每级相同
    uneven_steps:
      en: Of different lengths
      zh-Hans: 长短不一

- at:
    - config_subentries.stairs.step.even_steps.*
    - config_subentries.stairs.step.uneven_steps.*
  texts:
    title:
      en: "{title}: steps"
      zh-Hans: "{title}：台阶"
    description:
      en: Groups (pixels) are counted from 1 at the bridge.
      zh-Hans: 灯组（像素）从桥接器一端的 1 开始计数。
    data.dark_gaps:
      en: Keep the gaps dark
      zh-Hans: 间隔保持熄灭
    data_description.dark_gaps:
      en: The groups between the steps become unused, so no light reaches them. Switch this off if you light them, as part of another segment for example.
      zh-Hans: 台阶之间的灯组将不再使用，任何灯都不会点亮它们。如果你要点亮它们（例如它们属于另一个分段），请关闭此项。

- at: [config_subentries.stairs.step.even_steps.*]
  texts:
    data.steps:
      en: Steps
      zh-Hans: 台阶数
    data.groups_per_step:
      en: Groups in a step
      zh-Hans: 每级台阶的灯组数
    data.gap:
      en: Gap
      zh-Hans: 间隔
    data.first:
      en: First group
      zh-Hans: 起始灯组
    data.zigzag:
      en: Zigzag
      zh-Hans: 之字形走线
    data_description.steps:
      en: Count the steps that have LEDs.
      zh-Hans: 只计装有 LED 的台阶。
    data_description.groups_per_step:
      en: The same for every step.
      zh-Hans: 每级台阶都相同。
    data_description.gap:
      en: The groups between two steps. With only a cable between them, 0.
      zh-Hans: 两级台阶之间的灯组数。若中间只有导线，请填 0。
    data_description.first:
      en: Where the first step begins. The chain's Ruler button helps you count.
      zh-Hans: 第一级台阶的起始灯组。灯链的“标尺”按钮可以帮你数清位置。
    data_description.zigzag:
      en: Every second step runs back the other way.
      zh-Hans: 每隔一级台阶反向走线。

- at: [config_subentries.stairs.step.uneven_steps.*]
  texts:
    data.ranges:
      en: Ranges
      zh-Hans: 范围
    data_description.ranges:
      en: A range for each step, such as 1-22, 47-26, 51-70.
      zh-Hans: 每级台阶一个范围，例如 1-22, 47-26, 51-70。

- at: [config_subentries.stairs.error.*]
  texts:
    stairs_too_long:
      en: These stairs would end at group {last}, but the chain has {max}.
      zh-Hans: 这段楼梯将结束于灯组 {last}，但灯链只有 {max} 个灯组。
