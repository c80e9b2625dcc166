- at: [config_subentries.segment.*]
  texts:
    entry_type:
      en: Segment
      zh-Hans: 分段

- at: [config_subentries.segment.initiate_flow.*]
  texts:
    user:
      en: Add segment
      zh-Hans: 添加分段
    reconfigure:
      en: Change segment
      zh-Hans: 更改分段

- at: [config_subentries.segment.step.user.*]
  texts:
    title:
      en: Add a segment
      zh-Hans: 添加分段

- at:
    - config_subentries.segment.step.user.*
    - config_subentries.segment.step.reconfigure.*
  texts:
    description:
      en: A segment is a part of the chain with a light, a device and an area of its own. Segments may overlap.
      zh-Hans: 分段是灯链的一部分，有自己的灯、设备和区域。分段可以相互重叠。
    data.name:
      en: Name
      zh-Hans: 名称
    data.given_by:
      en: Its groups (pixels)
      zh-Hans: 包含的灯组（像素）
    data.reverse:
      en: Reverse
      zh-Hans: 反向
    data_description.name:
      en: What you call this part, such as Landing.
      zh-Hans: 你对这一段的称呼，例如“楼梯平台”。
    data_description.given_by:
      en: One stretch of the chain, or several.
      zh-Hans: 灯链上的一段，或多段。
    data_description.reverse:
      en: Run effects and count painted groups from the far end.
      zh-Hans: 效果从远端开始运行，涂色时也从远端开始数灯组。

- at: [selector.given_by.options.*]
  texts:
    ends:
      en: From a first to a last group
      zh-Hans: 从起始灯组到结束灯组
    ranges:
      en: Several ranges
      zh-Hans: 多个范围

- at:
    - config_subentries.segment.step.ends.*
    - config_subentries.segment.step.ranges.*
  texts:
    title:
      en: "{title}: groups"
      zh-Hans: "{title}：灯组"
    description:
      en: "This chain's groups (pixels) are numbered from 1 to {length}, starting at the bridge; the chain's Ruler button helps you count. With a dimmer for each output, count outputs.\n\n{others}"
      zh-Hans: "此灯链的灯组（像素）从桥接器一端起编号为 1 到 {length}；灯链的“标尺”按钮可以帮你数清位置。若每路输出各是一盏调光灯，则按输出计数。\n\n{others}"

- at: [config_subentries.segment.step.ends.*]
  texts:
    data.first:
      en: First group
      zh-Hans: 起始灯组
    data.last:
      en: Last group
      zh-Hans: 结束灯组
    data_description.first:
      en: The segment's group nearest to the bridge.
      zh-Hans: 分段中离桥接器最近的灯组。
    data_description.last:
      en: The segment's group farthest from the bridge.
      zh-Hans: 分段中离桥接器最远的灯组。

- at: [config_subentries.segment.step.ranges.*]
  texts:
    data.ranges:
      en: Ranges
      zh-Hans: 范围
    data_description.ranges:
      en: The parts in any order and direction, such as 1-22, 47-26, 51-72.
      zh-Hans: 可按任意顺序和方向列出各段，例如 1-22, 47-26, 51-72。

- at: [config_subentries.segment.step.reconfigure.*]
  texts:
    title:
      en: Change the segment
      zh-Hans: 更改分段

- at:
    - config_subentries.segment.error.*
    - config_subentries.stairs.error.*
  texts:
    name_taken:
      en: This chain already has a segment of that name.
      zh-Hans: 此灯链已有同名的分段。
    no_ranges:
      en: Enter at least one range, such as 1-22.
      zh-Hans: 请至少输入一个范围，例如 1-22。

- at: [config_subentries.segment.error.*]
  texts:
    last_before_first:
      en: The last group comes before the first. Swap the two numbers. For the other direction, choose Reverse on the first page.
      zh-Hans: 结束灯组在起始灯组之前。请对调这两个数字；如需相反的方向，请在第一页选择“反向”。

# Home Assistant shows no title above the last message of a segment's dialog.
- at:
    - config_subentries.segment.abort.*
    - config_subentries.stairs.abort.*
  texts:
    too_many_segments:
      en: "### Too many segments\n\nA chain can have at most {max} segments, stairs included."
      zh-Hans: "### 分段过多\n\n一条灯链最多有 {max} 个分段（包括楼梯）。"

- at: [config_subentries.segment.abort.*]
  texts:
    reconfigure_successful:
      en: "### Segment changed\n\nThe change applies at once."
      zh-Hans: "### 分段已更改\n\n更改已立即生效。"

- at: [common.*]
  texts:
    other_segments:
      en: "Other segments: {ranges}"
      zh-Hans: 其他分段：{ranges}
