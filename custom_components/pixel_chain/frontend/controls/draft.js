// The form around a picture, a palette or a playlist that is being edited: its name, and saving.

import { DOMAIN, MAX_NAME_LENGTH } from "../config.js";
import { element, setText } from "../dom.js";
import { explain, fold } from "../texts.js";
import { Question } from "./question.js";

/** @import { Fields, View } from "../types.js" */

/**
 * @typedef {object} Owner
 * @property {HTMLElement} node Holds the fields other than the name.
 * @property {() => Fields} fields
 * @property {HTMLElement} [status] Stays in view beside the buttons.
 * @property {() => boolean} isComplete
 * @property {(savedName?: string) => void} onClose
 */

export class Draft {
  #name = element("input", { type: "text", maxlength: MAX_NAME_LENGTH, autocomplete: "off" });
  #cancel = element("button", { class: "button quiet", click: () => this.#askToCancel() });
  #save = element("button", { class: "button", click: () => this.#askToSave() });
  #problem = element("p", { class: "problem", role: "alert", hidden: "" });
  #question = new Question();
  // In a real form, any button among the owner's controls would save it.
  node = element("div", { class: "rows draft", role: "form", tabindex: -1, hidden: "" });
  #kind;
  #owner;
  /** @type {View["text"]} */
  #text = (key) => key;
  /** @type {View | undefined} */
  #view;
  /** @type {string[]} */
  #names = [];
  #opened = "";
  #untouched = "";

  /**
   * @param {"picture" | "palette" | "playlist"} kind
   * @param {Owner} owner
   */
  constructor(kind, owner) {
    this.#kind = kind;
    this.#owner = owner;
    const buttons = element("div", { class: "buttons" }, this.#cancel, this.#save);
    if (owner.status) buttons.prepend(owner.status);
    this.node.append(this.#name, this.#problem, owner.node, buttons, this.#question.node);
    this.#name.addEventListener("input", () => {
      this.#question.close();
      this.#problem.hidden = true;
      this.refresh();
    });
    this.#name.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      this.#save.click();
    });
  }

  get isOpen() {
    return !this.node.hidden;
  }

  /**
   * Edit what is saved under `name`, or with "" a new one.
   * @param {View} view
   * @param {string} name
   * @param {string[]} names
   */
  open(view, name, names) {
    this.#name.value = this.#opened = name;
    this.#untouched = JSON.stringify(this.#fields());
    this.node.hidden = false;
    this.#problem.hidden = true;
    this.#question.close();
    this.aim(view, names);
    // Not the name, for which a phone would raise its keyboard.
    this.node.focus({ preventScroll: true });
  }

  /**
   * Save on this view's light from now on.
   * @param {View} view
   * @param {string[]} names Those that are taken there.
   */
  aim(view, names) {
    this.#text = view.text;
    this.#view = view;
    this.#names = names;
    this.refresh();
  }

  refresh() {
    const text = this.#text;
    this.node.setAttribute("aria-label", text(this.#kind));
    this.#name.placeholder = text(`${this.#kind}_name`);
    this.#name.setAttribute("aria-label", this.#name.placeholder);
    setText(this.#cancel, text("cancel"));
    const renamed = this.#opened && fold(this.#name.value) !== fold(this.#opened);
    setText(this.#save, text(renamed ? "save_copy" : "save"));
    this.#save.disabled = !this.#owner.isComplete();
  }

  #fields() {
    return { name: this.#name.value, ...this.#owner.fields() };
  }

  /** @param {string} words */
  #complain(words) {
    setText(this.#problem, words);
    this.#problem.hidden = false;
    this.#problem.scrollIntoView({ block: "nearest" });
  }

  #askToSave() {
    if (!fold(this.#name.value)) {
      this.#complain(this.#text("name_first"));
      this.#name.focus();
      return;
    }
    if (![...this.node.querySelectorAll("input")].every((each) => each.reportValidity())) return;
    const name = this.#names.find((each) => fold(each) === fold(this.#name.value));
    const save = () => this.#send();
    if (name && name !== this.#opened) this.#ask("replace", name, save);
    else save();
  }

  async #send() {
    if (!this.#view) return;
    const { hass, target } = this.#view;
    const fields = this.#fields();
    try {
      await hass.callService(
        DOMAIN,
        `save_${this.#kind}`,
        fields,
        { entity_id: target.light },
        false,
      );
    } catch (error) {
      this.#complain(await explain(hass, error));
      return;
    }
    this.#close(fields.name);
  }

  #askToCancel() {
    if (JSON.stringify(this.#fields()) === this.#untouched) this.#close();
    else this.#ask("discard", "", () => this.#close());
  }

  /**
   * @param {string} verb
   * @param {string} name
   * @param {() => unknown} onYes
   */
  #ask(verb, name, onYes) {
    this.#question.ask(this.#text, this.#text(`${verb}_question`, { name }), verb, onYes);
  }

  /** @param {string} [savedName] */
  #close(savedName) {
    this.node.hidden = true;
    this.#owner.onClose(savedName);
  }
}
