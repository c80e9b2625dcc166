// Picks one of the integration's own icons, drawn as a panel shows them.

import { DOMAIN } from "../config.js";
import { element, fill } from "../dom.js";
import { check, choice, swatch } from "./choices.js";
import { Fold } from "./fold.js";

/** @import { Hass, View } from "../types.js" */

/** @type {Promise<{icons: Record<string, string>}> | undefined} */
let request;

export class IconChoice {
  #plain = element("div", { class: "chips" });
  #grid = element("div", { class: "icons" });
  #choices = element("div", { class: "rows", role: "radiogroup" }, this.#plain, this.#grid);
  #chosen = element("span", { class: "chosen-icon" });
  #fold = new Fold([this.#choices], [this.#chosen]);
  node = this.#fold.node;
  /** @type {Record<string, string>} The images' addresses, by name. */
  #icons = {};
  #hasAsked = false;
  #without;
  /** @type {[View, unknown] | undefined} */
  #given;

  /**
   * @param {(icon: string | undefined) => void} onPick
   * @param {Record<string, string>} without The keys of the words for the choices with no image.
   */
  constructor(onPick, without) {
    this.#without = without;
    this.#choices.addEventListener("change", ({ target }) => {
      onPick(/** @type {HTMLInputElement} */ (target).value || undefined);
    });
  }

  /**
   * @param {View} view
   * @param {unknown} value
   */
  update(view, value = "") {
    const { hass, text } = view;
    this.#given = [view, value];
    if (!this.#hasAsked) this.#load(hass);
    const nameOf = (/** @type {string} */ name) =>
      name in this.#without ? text(this.#without[name]) : name.replaceAll("_", " ");
    const image = (/** @type {string} */ name) =>
      element("img", { src: this.#icons[name], alt: "" });
    const [names, chosen] = [Object.keys(this.#icons), String(value)];
    this.#fold.update(text("icon"), typeof value === "string" ? nameOf(chosen) : text("image"));
    this.#choices.setAttribute("aria-label", text("icon"));
    fill(this.#plain, text("icon"), () =>
      Object.keys(this.#without).map((name) =>
        choice("icon", name, { class: "chip" }, nameOf(name)),
      ),
    );
    fill(this.#grid, names.map(nameOf), () =>
      names.map((name) => swatch("icon", name, nameOf(name), "", image(name))),
    );
    fill(this.#chosen, this.#icons[chosen] ?? "", () =>
      this.#icons[chosen] ? [image(chosen)] : [],
    );
    check(this.#choices, chosen);
  }

  /** @param {Hass} hass */
  async #load(hass) {
    this.#hasAsked = true;
    request ??= hass.callWS({ type: `${DOMAIN}/icons` });
    try {
      this.#icons = (await request).icons;
    } catch {
      // The next update tries again.
      [request, this.#hasAsked] = [undefined, false];
      return;
    }
    if (this.#given) this.update(...this.#given);
  }
}
