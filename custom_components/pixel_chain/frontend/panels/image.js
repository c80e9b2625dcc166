// Shows an image on a panel. Home Assistant's own field uploads it, or finds it in the media.

import { check, choice } from "../controls/choices.js";
import { Sign } from "../controls/sign.js";
import { element, fill, icon, setText } from "../dom.js";
import { loadForm } from "../form.js";

/** @import { Fields, View } from "../types.js" */

const FIT_ICONS = {
  contain: "fit-to-screen-outline",
  cover: "crop",
  stretch: "stretch-to-page-outline",
};
const SELECTOR = {
  accept: ["image/*"],
  image_upload: true,
  clearable: true,
  hide_content_type: true,
};

export class ImagePanel {
  icon = "image";
  /** @type {Sign} */
  #sign = new Sign({
    name: "image",
    ownFields: ["media", "path", "fit"],
    fields: () => this.#file && { ...this.#file, fit: this.#fit },
  });
  node = this.#sign.node;
  #picker = element("div", { class: "picker" });
  #fits = element("div", { class: "fits", role: "radiogroup" });
  #note = element("p", { class: "empty" });
  /** @type {View | undefined} */
  #view;
  /** @type {HTMLElement | undefined} */
  #form;
  /** @type {Fields | undefined} The action's `media` or `path`. */
  #file;
  #fit = "contain";
  #followed = "";

  constructor() {
    this.#sign.layOut(
      [this.#picker],
      [element("div", { class: "line" }, this.#fits, this.#sign.button), this.#note],
    );
    this.#fits.addEventListener("change", ({ target }) => {
      this.#fit = /** @type {HTMLInputElement} */ (target).value;
      this.#sign.show();
    });
    this.#picker.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      const { media } = /** @type {CustomEvent<{value: Fields}>} */ (event).detail.value;
      this.#file = media ? { media } : undefined;
      this.#sign.complain("");
      if (this.#view) this.update(this.#view);
      this.#sign.show();
    });
  }

  /** @param {View} view */
  update(view) {
    if (!this.#view) this.#addForm();
    const { hass, text, usable, state } = (this.#view = view);
    this.#followLight(view);
    this.#sign.update(view);
    fill(this.#fits, text("fit"), () =>
      Object.entries(FIT_ICONS).map(([fit, name]) =>
        choice("fit", fit, { class: "chip" }, icon(name), text(`fit_${fit}`)),
      ),
    );
    this.#fits.setAttribute("aria-label", text("fit"));
    // Only the fitted frames are stored, and the file is needed to fit them anew.
    const lacksFile = this.#sign.isShown && !this.#file;
    check(this.#fits, lacksFile ? "" : this.#fit);
    for (const input of this.#fits.querySelectorAll("input")) input.disabled = lacksFile;
    this.#note.hidden = !lacksFile;
    setText(this.#note, text("fit_needs_file", { name: state?.attributes.image ?? "" }));
    const data = { media: this.#file?.media };
    if (this.#form) Object.assign(this.#form, { hass, data, disabled: !usable });
  }

  /**
   * Take over the file and the fit of the image that the light shows.
   * @param {View} view
   */
  #followLight({ target, state }) {
    const followed = JSON.stringify([target.light, state?.attributes.image, target.image]);
    if (followed === this.#followed || this.#sign.isBusy) return;
    this.#followed = followed;
    if (state?.attributes.effect !== "image") return;
    const { fit = this.#fit, ...file } = target.image ?? {};
    this.#fit = fit;
    this.#file = target.image ? file : undefined;
  }

  async #addForm() {
    await loadForm();
    this.#form = Object.assign(element("ha-form"), {
      schema: [{ name: "media", selector: { media: SELECTOR } }],
      computeLabel: () => "",
    });
    if (this.#view) this.update(this.#view);
    this.#picker.append(this.#form);
  }
}
