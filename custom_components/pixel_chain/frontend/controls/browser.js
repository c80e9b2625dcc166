// A gallery of effects, by category and with a search.

import { reel, thumbnail } from "../catalog.js";
import { DOMAIN } from "../config.js";
import { element, fill, icon, setText } from "../dom.js";
import { found, sectionsOf } from "../gallery.js";
import { check, choice } from "./choices.js";

/** @import { Effect, Hass, Translate, View } from "../types.js" */
/** @import { Choice, Section } from "../gallery.js" */

/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowDown: [0, 1], ArrowUp: [0, -1] };

let browserCount = 0;

export class EffectBrowser {
  #search = element("input", { type: "search", autocomplete: "off" });
  #filters = element("div", { class: "categories", role: "radiogroup" });
  #tiles = element("div", { class: "tiles", role: "toolbar" });
  #nothing = element("p", { class: "empty" });
  #top = element(
    "div",
    { class: "line" },
    element("label", { class: "search" }, icon("magnify"), this.#search),
  );
  node = element(
    "div",
    { class: "rows browser" },
    this.#top,
    this.#filters,
    this.#tiles,
    this.#nothing,
  );
  #group = `category${browserCount++}`;
  #onPick;
  /** @type {[View, Choice[], string | null] | undefined} */
  #given;
  #language = "";
  /** @type {Translate | undefined} */
  #localize;
  /** @type {Section[]} */
  #sections = [];
  // The title of the one section that is shown, or "" for all.
  #only = "";
  /** @type {string | null | undefined} */
  #chosen;

  /**
   * @param {(value: string) => void} onPick
   * @param {...Node} beside What stands beside the search.
   */
  constructor(onPick, ...beside) {
    this.#top.append(...beside);
    this.#onPick = onPick;
    this.#search.addEventListener("input", () => this.#showOnly(""));
    this.#search.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      const [best] = found(this.#sections, this.#search.value);
      if (best && this.#search.value.trim()) onPick(best.value);
    });
    this.#filters.addEventListener("change", ({ target }) => {
      this.#search.value = "";
      this.#showOnly(/** @type {HTMLInputElement} */ (target).value);
    });
    this.#tiles.addEventListener("keydown", (event) => this.#onKey(event));
    this.#tiles.addEventListener("focusin", ({ target }) => this.#tabTo(target));
  }

  /**
   * @param {View} view
   * @param {Choice[]} choices
   * @param {string | null} chosen
   */
  update(view, choices, chosen) {
    const { hass, text, catalog, target } = view;
    this.#given = [view, choices, chosen];
    if (hass.language !== this.#language) this.#loadTitles(hass);
    this.#search.placeholder = text("search_effects");
    this.#search.setAttribute("aria-label", text("search"));
    this.#filters.setAttribute("aria-label", text("categories"));
    this.#tiles.setAttribute("aria-label", text("effects"));
    setText(this.#nothing, text("nothing_found"));

    const options = `component.${DOMAIN}.selector.effect_category.options`;
    const titleOf = (/** @type {string} */ category) =>
      category === "formula"
        ? text("formulas")
        : (this.#localize?.(`${options}.${category}`) ?? "");
    const sections = (this.#sections = sectionsOf(choices, catalog, titleOf, text("own_cycle")));
    const titles = sections.map(({ title }) => title).filter(Boolean);
    if (!titles.includes(this.#only)) this.#only = "";
    fill(this.#filters, [text("all_effects"), titles], () =>
      ["", ...titles].map((title) =>
        choice(this.#group, title, { class: "chip" }, title || text("all_effects")),
      ),
    );
    const formulas = choices.map(({ value }) => catalog[value]?.formula);
    const pictured = [Object.keys(catalog).length, formulas, target.map?.spread, target.map?.kind];
    fill(this.#tiles, [sections, pictured], () => {
      this.#chosen = undefined;
      return sections.map(({ title, choices: members }) =>
        element(
          "section",
          {},
          ...(title ? [element("h3", {}, title)] : []),
          ...members.map((each) => this.#tile(each, catalog[each.value])),
        ),
      );
    });
    this.#filter();
    if (chosen === this.#chosen) return;
    this.#chosen = chosen;
    for (const tile of this.#all) tile.setAttribute("aria-current", `${tile.value === chosen}`);
    this.showChosen();
  }

  /** Scroll the gallery, and not the page, to the chosen effect. */
  showChosen() {
    const tile = this.#shown.find(({ value }) => value === this.#chosen);
    if (!tile) return;
    this.#tabTo(tile);
    const [x, y] = middleOf(tile);
    const { left, right, top, bottom } = this.#tiles.getBoundingClientRect();
    if (y < top || y > bottom) this.#tiles.scrollTop += y - (top + bottom) / 2;
    if (x < left || x > right) this.#tiles.scrollLeft += x - (left + right) / 2;
  }

  get #all() {
    return [...this.#tiles.querySelectorAll("button")];
  }

  get #shown() {
    return this.#all.filter((tile) => !tile.hidden);
  }

  /** @param {Hass} hass */
  async #loadTitles(hass) {
    this.#language = hass.language;
    this.#localize = await hass.loadBackendTranslation("selector", DOMAIN);
    if (this.#given) this.update(...this.#given);
  }

  /**
   * @param {Choice} each
   * @param {Effect} [effect]
   */
  #tile({ value, name }, effect) {
    const picture = thumbnail(effect, icon("creation"));
    if (effect && !effect.frames) picture.append(reel(effect));
    return element(
      "button",
      { class: "tile", type: "button", value, title: name, click: () => this.#onPick(value) },
      picture,
      element("span", { class: "words" }, name),
    );
  }

  /** @param {string} title */
  #showOnly(title) {
    this.#only = title;
    this.#filter();
    this.#tiles.scrollTo(0, 0);
  }

  #filter() {
    const sections = this.#sections.filter(({ title }) => !this.#only || title === this.#only);
    const values = new Set(found(sections, this.#search.value).map(({ value }) => value));
    for (const tile of this.#all) tile.hidden = !values.has(tile.value);
    check(this.#filters, this.#only);
    const shown = this.#shown;
    this.#nothing.hidden = shown.length > 0;
    this.#tabTo(shown.find((tile) => tile.getAttribute("tabindex") === "0") ?? shown[0]);
  }

  /** @param {EventTarget | null} stop */
  #tabTo(stop) {
    for (const tile of this.#all) tile.tabIndex = tile === stop ? 0 : -1;
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const shown = this.#shown;
    const from = /** @type {HTMLButtonElement} */ (event.target);
    const arrow = ARROWS[event.key];
    if (!arrow && event.key !== "Home" && event.key !== "End") return;
    event.preventDefault();
    if (!arrow) return shown.at(event.key === "Home" ? 0 : -1)?.focus();
    // By where the tiles lie, as they flow in rows or in columns, and sections end unevenly.
    const [fromX, fromY] = middleOf(from);
    const [nearest] = shown
      .map((tile) => {
        const [x, y] = middleOf(tile);
        const ahead = (x - fromX) * arrow[0] + (y - fromY) * arrow[1];
        return { tile, ahead, aside: Math.abs((x - fromX) * arrow[1] + (y - fromY) * arrow[0]) };
      })
      .filter(({ ahead, aside }) => ahead > 1 && (arrow[1] || aside < 1))
      .sort((one, other) => Math.round(one.ahead - other.ahead) || one.aside - other.aside);
    (nearest?.tile ?? shown[shown.indexOf(from) + arrow[0]])?.focus();
  }
}

/** @param {Element} node */
function middleOf(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
