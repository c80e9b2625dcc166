// The words that are needed before the rest has loaded.

export default {
  description: [
    "See an LED chain live, paint it, and pick its effects and pictures.",
    "实时查看灯链，为它涂色，并选择效果和画面。",
  ],
  bad_entity: [
    "entity must be the light of a chain or a segment, such as light.stairs.",
    "entity 必须是灯链或分段的灯，例如 light.stairs。",
  ],
  bad_name: ["name must be text.", "name 必须是文本。"],
  bad_columns: [
    "columns must be a whole number from 1 to {max}.",
    "columns 必须是 1 到 {max} 之间的整数。",
  ],
  bad_serpentine: ["serpentine must be true or false.", "serpentine 必须是 true 或 false。"],
  bad_controls: [
    "controls must be a list of any of: {choices}.",
    "controls 必须是由以下各项组成的列表：{choices}。",
  ],
  strip_feature: ["Pixel Chain live strip", "Pixel Chain 实时灯带"],
  load_failed: ["Reload the page to see this card.", "请刷新页面以显示此卡片。"],
};
