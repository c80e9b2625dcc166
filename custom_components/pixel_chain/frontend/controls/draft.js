// The form around a palette or a playlist that is being edited: its name, save and delete.

import { DOMAIN, MAX_NAME_LENGTH } from "../config.js";
import { element, setText } from "../dom.js";
import { fold } from "../texts.js";
import { Question } from "./question.js";

export class Draft {
  #name = element("input", { type: "text", maxlength: MAX_NAME_LENGTH, autocomplete: "off" });
  #delete = element("button", { class: "link danger", type: "button" });
  #cancel = element("button", { class: "button quiet", type: "button" });
  #save = element("button", { class: "button" });
  #question = new Question();
  node = element("form", { class: "rows draft", hidden: "" });
  #kind;
  #owner;
  #text;
  #act;
  #names = [];
  #opened;
  #untouched;

  /**
   * `kind` ends the names of its actions. `owner` gives the `node` with the other fields,
   * `fields()` and `isComplete()`, and hears `onClose(savedName)`.
   */
  constructor(kind, owner) {
    this.#kind = kind;
    this.#owner = owner;
    const buttons = element("div", { class: "buttons" }, this.#delete, this.#cancel, this.#save);
    this.node.append(this.#name, owner.node, buttons, this.#question.node);
    this.#name.addEventListener("input", () => {
      this.#question.close();
      this.refresh();
    });
    this.#delete.addEventListener("click", () => this.#askToDelete());
    this.#cancel.addEventListener("click", () => this.#askToCancel());
    this.node.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#askToSave();
    });
  }

  get isOpen() {
    return !this.node.hidden;
  }

  /** Edit what is saved under `name`, or with "" a new one. It stays with this view's light. */
  open(view, name, names) {
    this.#name.value = this.#opened = name;
    this.#untouched = JSON.stringify(this.#fields());
    this.node.hidden = false;
    this.#question.close();
    this.aim(view, names);
    // Not the name, for which a phone would raise its keyboard.
    this.node.tabIndex = -1;
    this.node.focus({ preventScroll: true });
  }

  /** Save on this view's light from now on, where `names` are taken. */
  aim({ text, act }, names) {
    this.#text = text;
    this.#act = act;
    this.#names = names;
    this.refresh();
  }

  refresh() {
    const text = this.#text;
    this.node.setAttribute("aria-label", text(this.#kind));
    this.#name.placeholder = text(`${this.#kind}_name`);
    this.#name.setAttribute("aria-label", this.#name.placeholder);
    this.#delete.hidden = !this.#opened;
    setText(this.#delete, text("delete"));
    setText(this.#cancel, text("cancel"));
    const renamed = this.#opened && fold(this.#name.value) !== fold(this.#opened);
    setText(this.#save, text(renamed ? "save_copy" : "save"));
    this.#save.disabled = !fold(this.#name.value) || !this.#owner.isComplete();
  }

  #fields() {
    return { name: this.#name.value, ...this.#owner.fields() };
  }

  #askToSave() {
    const name = this.#names.find((each) => fold(each) === fold(this.#name.value));
    const save = async () => {
      const fields = this.#fields();
      if (await this.#act(`${DOMAIN}.save_${this.#kind}`, fields)) this.#close(fields.name);
    };
    if (name && name !== this.#opened) this.#ask("replace", name, save);
    else save();
  }

  #askToDelete() {
    const name = this.#opened;
    this.#ask("delete", name, async () => {
      if (await this.#act(`${DOMAIN}.delete_${this.#kind}`, { name })) this.#close();
    });
  }

  #askToCancel() {
    if (JSON.stringify(this.#fields()) === this.#untouched) this.#close();
    else this.#ask("discard", "", () => this.#close());
  }

  #ask(verb, name, onYes) {
    this.#question.ask(this.#text, this.#text(`${verb}_question`, { name }), verb, onYes);
  }

  #close(savedName) {
    this.node.hidden = true;
    this.#owner.onClose(savedName);
  }
}
