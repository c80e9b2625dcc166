// The words for blueprints and scheduling.

export default {
  your_automations: ["Your automations", "你的自动化"],
  blueprints_intro: [
    "Pick a blueprint, and it opens in the automation editor for you to fill in.",
    "选择一个蓝图，它会在自动化编辑器中打开，供你填写。",
  ],
  blueprint_changed: [
    "You have your own version of this blueprint, so that one is used.",
    "你已有此蓝图的自定义版本，因此将使用该版本。",
  ],
  schedule_alias: ["{look} on {light}", "{light}：{look}"],
  blueprint_schedule: ["Schedule", "定时"],
  blueprint_schedule_does: [
    "Show a picture, a playlist or an effect from sunset or a set time.",
    "从日落或指定时间起显示画面、播放列表或效果。",
  ],
  blueprint_sunrise_alarm: ["Sunrise alarm", "日出闹钟"],
  blueprint_sunrise_alarm_does: [
    "Wake up to a light that rises from a faint red to warm white.",
    "灯光从微红渐变为暖白，唤你起床。",
  ],
  blueprint_stairs: ["Stairs", "楼梯"],
  blueprint_stairs_does: [
    "Light the steps one by one, from the end where someone stands.",
    "从有人的一端起，逐级点亮台阶。",
  ],
  blueprint_sensor_bar: ["Sensor bar", "传感器光条"],
  blueprint_sensor_bar_does: [
    "Show a battery, a tank or any other number as a bar.",
    "以光条显示电量、液位或任何数值。",
  ],
  blueprint_calendar: ["Calendar", "日历"],
  blueprint_calendar_does: [
    "Show the look that an event names, for as long as it lasts.",
    "在日程进行期间，显示其标题所指的灯效。",
  ],
  blueprint_wall_dimmer: ["Wall dimmer", "墙面调光"],
  blueprint_wall_dimmer_does: [
    "Hold a button to dim, and let go to stop.",
    "按住按钮调光，松开即停。",
  ],
};
