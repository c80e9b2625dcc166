// The studio's page for writing, trying and saving formulas.

import { savedFormulas, thumbnail } from "../catalog.js";
import { DOMAIN, MAX_NAME_LENGTH } from "../config.js";
import { Question } from "../controls/question.js";
import { element, fill, fire, icon, iconButton, label, setText } from "../dom.js";
import { destinations } from "../library/commands.js";
import { askToDelete, askToRename } from "../library/item-dialogs.js";
import { explain, fold, translator } from "../texts.js";
import { FormulaCode } from "./code.js";
import { FormulaPreview } from "./preview.js";
import { Trials } from "./trials.js";

/** @import { Effect, Hass } from "../types.js" */
/** @import { Destination, Item } from "../library/commands.js" */
/** @typedef {Effect & {formula: string}} Pictured */
/** @typedef {Pictured & {name: string}} Saved */
/** @typedef {Pictured & {name: Record<string, string>}} Example */

const FIRST_FORMULA = "hsv(x + t / 8, 1, wave(radius * 2 - t / 2))";
const CHEAT_SHEET = {
  lines: "glow = wave(x - t)\npalette(x) * glow",
  place: "x  y  i  n  angle  radius",
  time: "t  size",
  color: "rgb(r, g, b)  hsv(h, s, v)  palette(p)",
  shapes: "wave(p)  triangle(p)  noise(x, y)  random(i)",
  numbers: "+ - * / // % **  a if c else b\nsin cos abs sqrt floor fract min max pi",
  blends: "clamp(a, low, high)\nmix(a, b, share)\nsmooth(low, high, a)",
  inputs: 'value("sensor.oven")\nvalue("light.desk", "brightness")',
};

export class FormulasPage {
  #preview = new FormulaPreview((formula, error) => {
    if (this.#hass) this.#code.report(this.#hass, formula, error);
  });
  #code = new FormulaCode(() => this.#preview.show(this.#code.value));
  #light = element("select");
  #try = element("button", { class: "button", type: "button", click: () => this.#tryOnLight() });
  #trials = new Trials();
  #new = element("button", { class: "button", click: () => this.#pick("", FIRST_FORMULA) });
  #name = element("input", { type: "text", maxlength: MAX_NAME_LENGTH, autocomplete: "off" });
  #save = element("button", { class: "button primary" });
  #question = new Question();
  #problem = element("p", { class: "problem", role: "alert", hidden: "" });
  #savedShelf = element("section", { class: "shelf saved-formulas" });
  #exampleShelf = element("section", { class: "shelf examples" });
  #sheet = element("section", { class: "cheat-sheet" });
  #desk = element(
    "div",
    { class: "desk" },
    this.#preview.node,
    element(
      "div",
      { class: "rows writing" },
      this.#code.node,
      this.#trials.node,
      this.#question.node,
      this.#problem,
      element(
        "div",
        { class: "uses" },
        element("div", { class: "line" }, this.#light, this.#try),
        element(
          "form",
          { class: "line", submit: (event) => this.#onSubmit(event) },
          this.#name,
          this.#save,
        ),
        element("div", { class: "line" }, this.#new),
      ),
    ),
  );
  node = element(
    "div",
    { class: "formulas" },
    this.#desk,
    element("div", { class: "shelves" }, this.#savedShelf, this.#exampleShelf),
    this.#sheet,
  );
  /** @type {Hass | undefined} */
  #hass;
  #text = translator("en");
  /** @type {Saved[]} */
  #saved = [];
  /** @type {Example[]} */
  #examples = [];
  /** @type {Destination[]} */
  #lights = [];
  // The text as it was opened or saved, with its name if it is one of the home's.
  #opened = { name: "", formula: FIRST_FORMULA };

  /**
   * @param {Hass} hass
   * @param {string} light The light to try formulas on, or "" for the last one.
   */
  update(hass, light) {
    const [isFirst, { language } = { language: "" }] = [!this.#hass, this.#hass];
    this.#hass = this.#preview.hass = hass;
    if (isFirst) {
      this.#code.load(hass);
      this.#open("", FIRST_FORMULA);
    }
    this.#preview.play();
    this.#trials.update(hass);
    if (!this.node.isConnected) this.#attempt(() => this.#load(hass, light));
    if (language !== hass.language) this.#render();
  }

  /**
   * @param {Hass} hass
   * @param {string} light
   */
  async #load(hass, light) {
    this.#lights = await destinations(hass);
    const chosen = light || this.#light.value;
    this.#light.replaceChildren(
      ...this.#lights.map(({ entity_id, name }) => element("option", { value: entity_id }, name)),
    );
    if (this.#lights.some(({ entity_id }) => entity_id === chosen)) this.#light.value = chosen;
    await this.#loadSaved();
    if (this.#examples.length) return;
    this.#examples = await hass.callWS({ type: `${DOMAIN}/formulas/examples` });
    this.#render();
  }

  async #loadSaved() {
    const light = this.#light.value;
    if (this.#hass && light) this.#saved = await savedFormulas(this.#hass, light, "auto");
    this.#render();
  }

  #render() {
    const language = this.#hass?.language ?? "en";
    const text = (this.#text = translator(language));
    this.#preview.node.setAttribute("aria-label", text("formula_preview"));
    label(this.#light, text("formula_light"));
    setText(this.#try, text("formula_try"));
    setText(this.#new, text("formula_new"));
    if (this.#hass) this.#trials.update(this.#hass);
    label(this.#name, (this.#name.placeholder = text("formula_name")));
    setText(this.#save, text("save"));
    this.#try.disabled = this.#save.disabled = this.#lights.length === 0;
    this.#savedShelf.hidden = this.#saved.length === 0;
    fill(this.#savedShelf, [language, this.#saved, this.#opened.name], () => [
      element("h2", {}, text("your_formulas")),
      ...this.#saved.map((each) => this.#savedTile(each)),
    ]);
    fill(this.#exampleShelf, [language, this.#examples.length], () => [
      element("h2", {}, text("formula_examples")),
      ...this.#examples.map((each) =>
        this.#tile(each, each.name[language] ?? each.name.en, () => this.#pick("", each.formula)),
      ),
    ]);
    fill(this.#sheet, language, () => [
      element("h2", {}, text("formula_cheat_sheet")),
      ...Object.entries(CHEAT_SHEET).map(([topic, names]) =>
        element("p", {}, element("code", {}, names), text(`formula_help_${topic}`)),
      ),
    ]);
  }

  /**
   * @param {Pictured} pictured
   * @param {string} name
   * @param {() => void} click
   */
  #tile(pictured, name, click) {
    return element(
      "button",
      { class: "tile", type: "button", title: name, click },
      thumbnail(pictured, icon("function-variant")),
      element("span", { class: "words" }, name),
    );
  }

  /** @param {Saved} saved */
  #savedTile(saved) {
    const { name, formula } = saved;
    const tile = this.#tile(saved, name, () => this.#pick(name, formula));
    tile.setAttribute("aria-current", `${name === this.#opened.name}`);
    /** @param {string} newName Empty for a deleted formula, whose text stays in the editor. */
    const follow = (newName) => {
      if (this.#opened.name === name) this.#opened.name = this.#name.value = newName;
      this.#attempt(() => this.#loadSaved());
    };
    /** @returns {Item} */
    const item = () => {
      const hass = /** @type {Hass} */ (this.#hass);
      return { hass, light: this.#light.value, kind: "formula", name };
    };
    const rename = iconButton("rename-outline", () => askToRename(item(), follow));
    const remove = iconButton("delete-outline", () => askToDelete(item(), () => follow("")));
    label(rename, this.#text("rename_title", { name }));
    label(remove, this.#text("formula_delete", { name }));
    return element("div", {}, tile, element("div", { class: "line centered" }, rename, remove));
  }

  /**
   * Open a formula, after asking if that would lose what the user has typed.
   * @param {string} name
   * @param {string} formula
   */
  #pick(name, formula) {
    const open = () => this.#open(name, formula);
    if ([this.#opened.formula, ""].includes(this.#code.value)) open();
    else this.#question.ask(this.#text, this.#text("formula_unsaved"), "formula_discard", open);
    this.#desk.scrollIntoView({ block: "start", behavior: "smooth" });
  }

  /**
   * @param {string} name
   * @param {string} formula
   */
  #open(name, formula) {
    this.#opened = { name, formula };
    this.#name.value = name;
    this.#code.value = formula;
    this.#problem.hidden = true;
    this.#question.close();
    this.#trials.forget();
    this.#preview.show(formula);
    this.#render();
  }

  #tryOnLight() {
    this.#attempt(async () => {
      if (this.#hass) await this.#trials.start(this.#hass, this.#light.value, this.#code.value);
      this.#render();
    });
  }

  /** @param {SubmitEvent} event */
  #onSubmit(event) {
    event.preventDefault();
    const [name, formula, text] = [this.#name.value.trim(), this.#code.value, this.#text];
    const save = async () => {
      const target = { entity_id: this.#light.value };
      await this.#hass?.callService(DOMAIN, "save_formula", { name, formula }, target, false);
      this.#opened = { name, formula };
      fire(this.node, "hass-notification", { message: text("formula_saved", { name }) });
      await this.#loadSaved();
      if (this.#hass) await this.#trials.handOver(this.#hass, name);
    };
    this.#attempt(async () => {
      if (!name) throw new Error(text("name_first"));
      // Someone else may have taken the name since the page was opened.
      await this.#loadSaved();
      const other = this.#saved.find((each) => fold(each.name) === fold(name));
      if (!other || fold(name) === fold(this.#opened.name)) return save();
      const words = text("replace_question", { name: other.name });
      this.#question.ask(text, words, "replace", () => this.#attempt(save));
    });
  }

  /**
   * Do some work, and show why if it fails.
   * @param {() => Promise<unknown>} work
   */
  async #attempt(work) {
    this.#problem.hidden = true;
    try {
      await work();
    } catch (error) {
      if (this.#hass) setText(this.#problem, await explain(this.#hass, error));
      this.#problem.hidden = false;
    }
  }
}
