// Saves the sign that a light shows as a picture, in one step, and leads on to the playlists.

import { DOMAIN } from "../config.js";
import { element, fill, fire, icon } from "../dom.js";
import { pictureIn } from "../pictures/saved.js";
import { suggestName } from "../signs.js";

/** @import { Fields, View } from "../types.js" */

export class Keeper {
  node = element("div", { class: "just-saved keeper", role: "status" });
  // The last picture saved here, and the sign that it holds.
  #kept = { name: "", sign: "" };

  /**
   * @param {View} view
   * @param {string} kind
   * @param {Fields} [fields] The sign's, if it is the light's look.
   */
  update(view, kind, fields) {
    const { hass, text, state, tabs, target } = view;
    this.node.hidden = !fields;
    if (!fields) return;
    const taken = (state?.attributes.effect_list ?? []).flatMap((each) => pictureIn(each) ?? []);
    const sign = JSON.stringify([target.light, fields]);
    const isKept = this.#kept.sign === sign && taken.includes(this.#kept.name);
    const saved = isKept ? this.#kept.name : state?.attributes.picture;
    const name = saved ?? suggestName(hass, text, kind, fields, taken);
    const words = saved ? text("picture_saved", { name }) : text("keep_as", { name });
    const click = () => {
      if (saved) return fire(this.node, "open-tab", "playlists");
      this.#kept = { name, sign };
      view.act(`${DOMAIN}.save_picture`, { name });
    };
    this.node.classList.toggle("kept", Boolean(saved));
    fill(this.node, [words, sign, tabs], () => {
      const button = element(
        "button",
        { class: "button", click },
        text(saved ? "playlists" : "save"),
      );
      button.hidden = Boolean(saved) && !tabs.includes("playlists");
      return [icon(saved ? "check-circle" : "playlist-plus"), element("span", {}, words), button];
    });
  }
}
