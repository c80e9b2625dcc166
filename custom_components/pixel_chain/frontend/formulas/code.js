// Home Assistant's code editor, with a formula's error under it.

import { element, icon, setText } from "../dom.js";
import { loadForm } from "../form.js";
import { explain, translator } from "../texts.js";

/** @import { Hass, HassError } from "../types.js" */

// The characters shown on each side of an error, which fit a phone.
const CONTEXT = 18;

export class FormulaCode {
  #words = element("span");
  #excerpt = element("code");
  #problem = element(
    "button",
    { class: "remark grave", type: "button", hidden: "", click: () => this.#goToError() },
    icon("alert-circle-outline"),
    element("span", { class: "rows" }, this.#words, this.#excerpt),
  );
  #box = element("div", { class: "code", click: () => this.#editor?.codemirror?.focus() });
  node = element("div", {}, this.#box, element("div", { role: "status" }, this.#problem));
  /** @type {(HTMLElement & Record<string, any>) | undefined} */
  #editor;
  #value = "";
  #errorAt = 0;
  #onInput;

  /** @param {() => void} onInput */
  constructor(onInput) {
    this.#onInput = onInput;
  }

  get value() {
    return this.#value;
  }

  set value(formula) {
    this.#value = formula;
    if (this.#editor) this.#editor.value = formula;
  }

  /** @param {Hass} hass */
  async load(hass) {
    await loadForm();
    await customElements.whenDefined("ha-code-editor");
    const editor = (this.#editor = element("ha-code-editor", { dir: "ltr" }));
    Object.assign(editor, { hass, mode: "jinja2", linewrap: true, hasToolbar: false });
    editor.value = this.#value;
    editor.addEventListener("value-changed", () => {
      this.#value = editor.value;
      this.#onInput();
    });
    this.#box.replaceChildren(editor);
  }

  /**
   * Show why a text was refused, or clear the error. One about an earlier text is dropped.
   * @param {Hass} hass
   * @param {string} formula
   * @param {HassError | null} error
   */
  async report(hass, formula, error) {
    const field = translator(hass.language)("formula_field");
    const named = {
      ...error,
      translation_placeholders: { ...error?.translation_placeholders, field },
    };
    const words = error && formula.trim() ? await explain(hass, named) : "";
    if (formula !== this.#value) return;
    this.#problem.hidden = !words;
    this.#box.classList.toggle("refused", Boolean(words));
    setText(this.#words, words);
    const { line, column } = error?.translation_placeholders ?? {};
    const lines = formula.split("\n");
    const faulty = lines[Number(line) - 1];
    this.#excerpt.hidden = !faulty;
    this.#editor?.setYamlError?.(null);
    if (!faulty || !words) return;
    const at = Math.min([...faulty].slice(0, Number(column) - 1).join("").length, faulty.length);
    const [word] = /^(\w+|.?)/u.exec(faulty.slice(at)) ?? [""];
    this.#errorAt = lines.slice(0, Number(line) - 1).reduce((sum, e) => sum + e.length + 1, at);
    const mark = { line: Number(line) - 1, column: Number(column) - 1 };
    // The editor underlines any text's error in this way, whatever its mode.
    this.#editor?.setYamlError?.({ reason: words, mark: { position: this.#errorAt, ...mark } });
    this.#excerpt.replaceChildren(
      faulty.slice(Math.max(at - CONTEXT, 0), at),
      element("mark", {}, word || " "),
      faulty.slice(at + word.length).slice(0, CONTEXT),
    );
  }

  #goToError() {
    const view = this.#editor?.codemirror;
    const anchor = Math.min(this.#errorAt, this.#value.length);
    view?.dispatch({ selection: { anchor }, scrollIntoView: true });
    view?.focus();
  }
}
