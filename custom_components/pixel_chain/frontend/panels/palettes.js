// The palettes by name: one is picked for an effect, and the user's own are edited.

import { OWN_COLORS, PAINTED } from "../catalog.js";
import { BRUSH_COLORS, gradient } from "../colors.js";
import { DOMAIN } from "../config.js";
import { check, choice } from "../controls/choices.js";
import { element, fill, icon, setText } from "../dom.js";
import { ItemMenu } from "../library/item-menu.js";
import { fold } from "../texts.js";
import { PaletteEditor } from "./palette-editor.js";

/** @import { View } from "../types.js" */
/** @typedef {{key: string, name: string, colors?: string[], isOwn: boolean}} Palette */

/** @type {Record<string, string>} */
const ICONS = { [OWN_COLORS]: "auto-fix", [PAINTED]: "brush" };
const FIRST_COLORS = [BRUSH_COLORS.blue, BRUSH_COLORS.pink, BRUSH_COLORS.orange];

// Radio buttons with one name are one group, across all the choosers in an element.
let chooserCount = 0;

/**
 * List the user's own palettes, then the choices that have no colours, then the built-in ones.
 * @param {View} view
 * @returns {Palette[]}
 */
function listPalettes({ hass, light }) {
  const own = light.own_palettes.map((key) => ({ key, name: key, isOwn: true }));
  const taken = new Set(light.own_palettes.map(fold));
  const builtIn = [OWN_COLORS, PAINTED, ...Object.keys(light.palettes)]
    .filter((key) => !taken.has(fold(key)))
    .map((key) => ({
      key,
      name: hass.localize(`component.${DOMAIN}.entity.select.palette.state.${key}`) || key,
      isOwn: false,
    }));
  return [...own, ...builtIn].map((each) => ({ ...each, colors: light.palettes[each.key] }));
}

/** @param {Palette} palette */
function band({ key, colors }) {
  const node = element("span", { class: "band" }, ...(colors ? [] : [icon(ICONS[key])]));
  if (colors) node.style.background = gradient(colors);
  return node;
}

export class Palettes {
  #group = `palette${chooserCount++}`;
  #title = element("span", { class: "label" });
  #current = element("span", { class: "chosen-palette" });
  #own = element("div", { class: "own-palettes" });
  #builtIn = element("div", { class: "built-in-palettes" });
  #new = element("button", { class: "link", type: "button", click: () => this.#create() });
  #choices = element("div", { class: "palettes" }, this.#own, this.#new, this.#builtIn);
  #overview = element(
    "details",
    { class: "palette-chooser" },
    element("summary", {}, this.#title, this.#current, icon("chevron-down")),
    this.#choices,
  );
  #editor = new PaletteEditor(`${this.#group}-editor`, (name) => this.#onEditorClosed(name));
  node = element("div", {}, this.#overview, this.#editor.node);
  #onPick;
  /** @type {View | undefined} */
  #view;
  #chosen = "";
  #picksWhenSaved = false;

  /** @param {(palette: string) => unknown} [onPick] Without it, palettes are only edited. */
  constructor(onPick) {
    this.#onPick = onPick;
    if (onPick) this.#choices.role = "radiogroup";
    this.#choices.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLInputElement) onPick?.(target.value);
    });
    this.#overview.addEventListener("toggle", () => this.#render());
  }

  /**
   * @param {View} view
   * @param {string} [chosen] With none, no palette looks chosen.
   */
  update(view, chosen = "") {
    this.#view = view;
    this.#chosen = chosen;
    this.#render();
  }

  #render() {
    if (!this.#view) return;
    const { text, target } = this.#view;
    const palettes = listPalettes(this.#view);
    const current = palettes.find(({ key }) => key === this.#chosen);
    const title = text(this.#onPick ? "palette" : "your_palettes");
    const none = this.#onPick ? text("no_palette") : "";
    this.#overview.hidden = this.#editor.isOpen;
    setText(this.#title, title);
    fill(this.#current, [current, none], () =>
      current ? [element("span", { class: "words" }, current.name), band(current)] : [none],
    );
    if (!this.#overview.open) return;
    const own = palettes.filter(({ isOwn }) => isOwn);
    const builtIn = palettes.filter(({ isOwn }) => !isOwn && this.#onPick);
    fill(this.#own, [own, target.light, title], () => own.map((each) => this.#ownRow(each)));
    fill(this.#builtIn, builtIn, () => builtIn.map((each) => this.#tile(each)));
    check(this.#choices, this.#chosen);
    this.#choices.setAttribute("aria-label", title);
    setText(this.#new, text("new_palette"));
  }

  /** @param {Palette} palette */
  #tile(palette) {
    const parts = [band(palette), element("span", { class: "words" }, palette.name)];
    const attributes = { class: "palette", title: palette.name };
    if (this.#onPick) return choice(this.#group, palette.key, attributes, ...parts);
    const click = () => this.#open(palette.key, palette.colors);
    return element("button", { ...attributes, type: "button", click }, ...parts);
  }

  /** @param {Palette} palette */
  #ownRow(palette) {
    const { hass, text, target } = /** @type {View} */ (this.#view);
    const { key: name, colors } = palette;
    const menu = new ItemMenu({
      hass,
      light: target.light,
      kind: "palette",
      name,
      entries: [
        { icon: "pencil-outline", label: text("edit"), run: () => this.#open(name, colors) },
        {
          icon: "content-copy",
          label: text("duplicate_palette"),
          run: () => this.#open("", colors),
        },
      ],
      onChanged: (newName) => {
        // A light follows by itself, but a look that is not saved yet does not.
        if (this.#chosen === name) this.#onPick?.(newName ?? OWN_COLORS);
      },
    });
    return element("div", { class: "line" }, this.#tile(palette), menu.node);
  }

  /** A new palette starts as a copy of the chosen one, and takes its place. */
  #create() {
    this.#open("", this.#view?.light.palettes[this.#chosen]);
    this.#picksWhenSaved = true;
  }

  /**
   * @param {string} name
   * @param {string[]} [colors]
   */
  #open(name, colors = FIRST_COLORS) {
    if (!this.#view) return;
    this.#picksWhenSaved = false;
    this.#editor.open(this.#view, name, colors);
    this.#render();
  }

  /** @param {string} [savedName] */
  #onEditorClosed(savedName) {
    this.#render();
    this.#new.focus({ preventScroll: true });
    if (savedName && this.#picksWhenSaved) this.#onPick?.(savedName.trim());
  }
}
