// Shows an image on a panel. Home Assistant's own field uploads it, or finds it in the media.

import { Options } from "../controls/choices.js";
import { Sign } from "../controls/sign.js";
import { element, setText } from "../dom.js";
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

/** @param {Fields} values */
const hasFile = ({ media, path }) => Boolean(media ?? path);

export class ImagePanel {
  icon = "image";
  /** @type {Sign} */
  #sign = new Sign({
    name: "image",
    ownFields: () => ["media", "path", "fit"],
    isComplete: hasFile,
    render: (view, values) => this.#render(view, values),
  });
  node = this.#sign.node;
  #picker = element("div", { class: "picker" });
  #fits = new Options("fit", FIT_ICONS, (fit) => this.#show({ fit }));
  #note = element("p", { class: "empty" });
  /** @type {View | undefined} */
  #view;
  /** @type {HTMLElement | undefined} */
  #form;

  constructor() {
    this.#sign.layOut(
      [this.#picker],
      [element("div", { class: "line" }, this.#fits.node, this.#sign.button), this.#note],
    );
    this.#picker.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      const { media } = /** @type {CustomEvent<{value: Fields}>} */ (event).detail.value;
      this.#show({ media, path: undefined });
    });
  }

  /** @param {View} view */
  update(view) {
    if (!this.#view) this.#addForm();
    this.#sign.update((this.#view = view));
  }

  /** @param {Fields} change */
  #show(change) {
    this.#sign.type(change);
    this.#sign.show();
  }

  /**
   * @param {View} view
   * @param {Fields} values
   */
  #render({ hass, text, usable, state }, values) {
    // Only the fitted frames are stored, and the file is needed to fit them anew.
    const lacksFile = this.#sign.isShown && !hasFile(values);
    this.#fits.update(text, lacksFile ? "" : (values.fit ?? "contain"));
    for (const input of this.#fits.node.querySelectorAll("input")) input.disabled = lacksFile;
    this.#note.hidden = !lacksFile;
    setText(this.#note, text("fit_needs_file", { name: state?.attributes.image ?? "" }));
    const data = { media: values.media };
    if (this.#form) Object.assign(this.#form, { hass, data, disabled: !usable });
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
