// The words for the studio's Shape tab.

export default {
  shape: ["Shape", "形状"],
  shape_wiring: ["Wiring", "走线"],
  shape_wiring_about: [
    "Line, panel or map file, and unused groups",
    "线、面板或映射文件，以及不使用的灯组",
  ],
  shape_is_line: ["A line of {count}", "一条线，共 {count} 个"],
  shape_is_panel: ["A panel of {width} × {height}", "{width} × {height} 的面板"],
  shape_add_segment: ["Add segment", "添加分段"],
  shape_add_stairs: ["Add stairs", "添加楼梯"],
  shape_ranges: ["{ranges} · {count} in all", "{ranges} · 共 {count} 个"],
  shape_many_ranges: ["{ranges} ranges · {count} in all", "{ranges} 个范围 · 共 {count} 个"],
  shape_drag_new: ["Drag over the lights to make a segment.", "在灯上拖动即可创建分段。"],
  shape_drag_segment: ["Drag over the lights to change its place.", "在灯上拖动以调整位置。"],
  shape_drag_ranges: [
    "Each drag over the lights adds a range.",
    "在灯上每拖动一次，就添加一个范围。",
  ],
  shape_drag_first_step: ["Drag over the first step.", "请在第一级台阶上拖动。"],
  shape_drag_steps: [
    "Drag over each step in turn, from the same side.",
    "请从同一侧起，依次在每级台阶上拖动。",
  ],
  shape_drag_unused: ["Drag over groups that should stay dark.", "在应保持熄灭的灯组上拖动。"],
  shape_on_chain: [
    "To move it by dragging, open the whole chain.",
    "如需拖动调整，请打开整条灯链。",
  ],
  shape_delete: ["Delete {name}", "删除 {name}"],
  shape_delete_question: [
    "Delete “{name}”? Automations that use its light will stop working.",
    "删除“{name}”？使用其灯的自动化将失效。",
  ],
  trial_panel: [
    "The real lights should look like this. The wire starts at the white dot.",
    "实际的灯应与此图一致。导线从白点开始。",
  ],
  trial_line: [
    "On the real lights, the first group is green, each tenth blue and the last red.",
    "在实际的灯上，第一个灯组为绿色，每第十个为蓝色，最后一个为红色。",
  ],
  trial_waits: [
    "Once the fields are right, the lights show a ruler. Nothing changes until you save.",
    "填写正确后，灯上会显示标尺。保存之前不会有任何改变。",
  ],
  trial_needs_bridge: [
    "The ruler shows once the bridge is connected.",
    "桥接器连接后才会显示标尺。",
  ],
  trial_again: ["Show the ruler", "显示标尺"],
  trial_picture: ["What the lights should show", "灯应显示的图案"],
  flow_back: ["Back", "上一步"],
  flow_next: ["Next", "下一步"],
  flow_more: ["More", "更多"],
  flow_save: ["Save", "保存"],
  flow_required: ["Fill this in.", "请填写此项。"],
  flow_failed: [
    "Home Assistant did not take this. {detail}",
    "Home Assistant 未接受此操作。{detail}",
  ],
};
