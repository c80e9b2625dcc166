// The words for the studio's pages.

export default {
  studio_back: ["All chains", "所有灯链"],
  studio_automations: ["Automations", "自动化"],
  studio_add_chain: ["Add a chain", "添加灯链"],
  studio_library: ["Library and fonts", "素材库和字体"],
  studio_settings: ["Settings", "设置"],
  studio_hint: [
    "Open a light to paint it or pick an effect.",
    "打开一盏灯的页面，即可涂色或选择效果。",
  ],
  studio_no_area: ["Elsewhere", "其他位置"],
  studio_no_chains: ["There is no chain yet.", "还没有灯链。"],
  studio_none_allowed: ["There is no chain that you may see.", "没有你可以查看的灯链。"],
  studio_unknown_light: ["There is no chain or segment at this address.", "此地址没有灯链或分段。"],
  studio_reload: ["Reload the page to open this light.", "请刷新页面以打开此灯。"],
  studio_not_running: ["Not running", "未运行"],
  studio_brightness_of: ["Brightness of {name}", "{name}的亮度"],
  studio_all_segments: ["All {count} segments", "全部 {count} 个分段"],
  studio_fewer: ["Show fewer", "收起"],
  studio_fault_bridge_away: [
    "The bridge is not connected. Check its cable and power.",
    "桥接器未连接。请检查它的线缆和电源。",
  ],
  studio_fault_stalled: [
    "The bridge has stopped reading, so the LEDs may show older colors.",
    "桥接器已停止读取数据，LED 可能仍显示较早的颜色。",
  ],
  studio_fault_not_running: [
    "The chain is starting, or could not start.",
    "灯链正在启动，或未能启动。",
  ],
  studio_fault_disabled: ["The chain is disabled.", "灯链已被禁用。"],
  studio_fault_supply_off: [
    "The power supply is off, so the LEDs are dark.",
    "电源已关闭，LED 不会亮。",
  ],
  studio_fault_current_limit: [
    "Dimmed to stay within the current limit.",
    "已调暗，以免超出电流上限。",
  ],
};
