// The light's saved pictures: recall, save and delete.

import { DOMAIN } from "../config.js";
import { element, fill, icon, label, setText } from "../dom.js";

export const PICTURE_PREFIX = "picture: ";
const MAX_NAME_LENGTH = 100;

export class PicturesPanel {
  icon = "image-multiple";
  #list = element("div", { class: "chips" });
  #name = element("input", { type: "text", maxlength: MAX_NAME_LENGTH, autocomplete: "off" });
  #save = element("button", { class: "button" });
  #form = element("form", { class: "line" }, this.#name, this.#save);
  node = element("div", { class: "rows" }, this.#list, this.#form);
  #view;
  #pictures = [];

  constructor() {
    this.#name.addEventListener("input", () => this.#updateButton());
    this.#form.addEventListener("submit", async (event) => {
      event.preventDefault();
      if (await this.#act(`${DOMAIN}.save_picture`, { name: this.#name.value })) {
        this.#name.value = "";
        this.#updateButton();
      }
    });
  }

  update(view) {
    const { text, state, target } = (this.#view = view);
    this.#pictures = (state?.attributes.effect_list ?? [])
      .filter((effect) => effect.startsWith(PICTURE_PREFIX))
      .map((effect) => effect.slice(PICTURE_PREFIX.length));
    const none = text("no_pictures");
    fill(this.#list, [none, target.light, this.#pictures], () =>
      this.#pictures.length
        ? this.#pictures.map((name) => this.#chip(name))
        : [element("p", { class: "empty" }, none)],
    );
    this.#name.placeholder = text("picture_name");
    this.#name.setAttribute("aria-label", text("picture_name"));
    this.#updateButton();
  }

  #updateButton() {
    const fold = (name) => name.normalize("NFKC").trim().toLowerCase();
    const typed = fold(this.#name.value);
    const taken = this.#pictures.some((name) => fold(name) === typed);
    setText(this.#save, this.#view.text(taken ? "replace" : "save"));
    this.#save.disabled = !typed;
  }

  #chip(name) {
    const recall = () => this.#act("light.turn_on", { effect: PICTURE_PREFIX + name });
    return element(
      "div",
      { class: "chip picture" },
      element("button", { class: "words", click: recall }, name),
      this.#deleteButton(name),
    );
  }

  /** A picture cannot be brought back, so deleting takes a second press. */
  #deleteButton(name) {
    const { text } = this.#view;
    const button = element("button", { class: "delete" });
    const arm = (armed) => {
      button.classList.toggle("armed", armed);
      button.replaceChildren(armed ? text("confirm_delete") : icon("close"));
      label(button, armed ? text("confirm_delete") : text("delete_picture", { name }));
    };
    button.addEventListener("blur", () => arm(false));
    button.addEventListener("click", (event) => {
      if (!button.classList.contains("armed")) {
        // Safari does not focus a button that is clicked.
        button.focus();
        return arm(true);
      }
      this.#act(`${DOMAIN}.delete_picture`, { name });
      // A key pressed it, and the focus would be lost with it.
      if (event.detail === 0) this.#name.focus();
    });
    arm(false);
    return button;
  }

  #act(action, fields) {
    return this.#view.act(action, this.#view.target.light, fields);
  }
}
