// A modal dialog that does one task, and shows why if that is refused.

import { element } from "../dom.js";
import { DIALOG_STYLES } from "../styles/library.js";
import { explain, translator } from "../texts.js";

/** @import { Hass } from "../types.js" */

/**
 * @typedef {object} Page
 * @property {(Node | string)[]} content
 * @property {string} [verb] The words on the button that runs `task`.
 * @property {boolean} [danger]
 * @property {() => Promise<Page | void>} [task] Resolves to the next page, or else closes.
 */

export class Dialog {
  #content = element("div", { class: "content" });
  #problem = element("ha-alert", { "alert-type": "error", hidden: "" });
  #close = element("button", { type: "button", click: () => this.#dialog.close() });
  #confirm = element("button", { hidden: "" });
  #fields = element("fieldset", {}, this.#content, this.#problem);
  #form = element("form");
  #dialog = element("dialog", { "aria-labelledby": "title" }, this.#form);
  #hass;
  /** @type {Page["task"]} */
  #task;
  closed = new Promise((resolve) => this.#dialog.addEventListener("close", resolve));

  /**
   * @param {Hass} hass
   * @param {string} title
   */
  constructor(hass, title) {
    this.#hass = hass;
    this.#fields.append(element("div", { class: "buttons" }, this.#close, this.#confirm));
    this.#form.append(element("h2", { id: "title" }, title), this.#fields);
    // Outside the list that opened it, which is built anew when the library changes.
    const host = element("div");
    host.attachShadow({ mode: "open" }).append(element("style", {}, DIALOG_STYLES), this.#dialog);
    document.body.append(host);
    this.#dialog.addEventListener("close", () => host.remove());
    this.#dialog.addEventListener("cancel", (event) => {
      if (this.#fields.disabled) event.preventDefault();
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.#task) this.run(this.#task);
    });
    this.#dialog.showModal();
    this.show({ content: [] });
  }

  /** @param {Page} page */
  show({ content, verb = "", danger = false, task }) {
    this.#task = task;
    this.#content.replaceChildren(...content);
    this.#close.textContent = translator(this.#hass.language)(task ? "cancel" : "close_dialog");
    this.#confirm.textContent = verb;
    this.#confirm.className = danger ? "danger" : "primary";
    this.#confirm.hidden = !task;
    this.#focus();
  }

  /** @param {() => Promise<Page | void>} task */
  async run(task) {
    this.#problem.hidden = this.#fields.disabled = true;
    try {
      const next = await task();
      if (next) this.show(next);
      else this.#dialog.close();
    } catch (error) {
      this.#problem.textContent = await explain(this.#hass, error);
      this.#problem.hidden = false;
    }
    this.#fields.disabled = false;
    this.#focus();
  }

  #focus() {
    const field = this.#content.querySelector("input");
    (field ?? this.#close).focus();
    if (field?.type === "text") field.select();
  }
}

/** @param {string} words */
export function note(words) {
  return element("p", { class: "note" }, words);
}
