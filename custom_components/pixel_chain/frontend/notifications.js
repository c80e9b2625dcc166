// Lists the notifications that lie over a light, and ends them.

import { DOMAIN } from "./config.js";
import { TRIAL_ID } from "./controls/trial.js";
import { element, fill, icon, iconButton, label } from "./dom.js";
import { nameSource } from "./summary.js";

/** @import { Notification, View } from "./types.js" */

export class Notifications {
  node = element("fieldset", { class: "notifications" });

  /** @param {View} view */
  update(view) {
    const { text, target, usable, tabs } = view;
    const running = target.notifications ?? [];
    this.node.hidden = running.length === 0 || tabs.length === 0;
    this.node.disabled = !usable;
    this.node.ariaLabel = text("notifications");
    const names = running.map((each) => nameOf(view, each));
    const end = (/** @type {string | null} */ id) =>
      view.act(`${DOMAIN}.notify`, { duration: 0, id: id ?? undefined });
    fill(this.node, [names, running, target.light, text("end_all")], () => {
      const chips = running.map(({ id }, at) => {
        const button = iconButton("close", () => end(id));
        label(button, text("end_name", { name: names[at] }));
        // One without an id ends only along with all others.
        button.hidden = id === null;
        const words = element("span", { class: "words" }, names[at]);
        return element("li", { class: "chip" }, icon("bell-ring-outline"), words, button);
      });
      const all = element("button", { class: "link", click: () => end(null) }, text("end_all"));
      all.hidden = running.length === 1 && running[0].id !== null;
      return [element("ul", {}, ...chips), all];
    });
  }
}

/**
 * @param {View} view
 * @param {Notification} notification
 */
function nameOf({ hass, text, effectName }, { id, effect, label }) {
  const own = effect === "text" || effect === "image" ? label : nameSource(hass, label);
  const shown = own ?? (effect ? effectName(effect) : text("color"));
  return id === null || id === TRIAL_ID || id === label ? shown : `${id} · ${shown}`;
}
