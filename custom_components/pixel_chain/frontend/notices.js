// Says what is wrong with the light, and who streams to it.

import { element, icon, setText } from "./dom.js";

/** @import { AnyView } from "./types.js" */

export class Notices {
  #message = element("span");
  #trouble = element("div", { class: "notice" }, icon("alert-circle-outline"), this.#message);
  #sender = element("span", { class: "sender" });
  #meaning = element("span", { class: "label" });
  #stream = element(
    "div",
    { class: "notice stream" },
    icon("access-point"),
    element("span", {}, this.#sender, this.#meaning),
  );
  node = element("div", { class: "notices", role: "status" }, this.#trouble, this.#stream);

  /** @param {AnyView} view */
  update({ text, config, status, troubled, stalled, live }) {
    const trouble = troubled ? status : stalled && "stalled";
    this.#trouble.hidden = !trouble;
    setText(this.#message, trouble ? text(`status_${trouble}`, config) : "");
    this.#stream.hidden = !live;
    setText(this.#sender, live ? text(live.name ? "live_from_named" : "live_from", live) : "");
    setText(this.#meaning, live ? text(live.darkened ? "live_darkened" : "live_on_top") : "");
  }
}
