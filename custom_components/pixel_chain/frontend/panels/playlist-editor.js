// Makes and changes a playlist: its entries in order, each with its own look and timing.

import { PICTURE_PREFIX, effectsOf } from "../catalog.js";
import { WHITE } from "../colors.js";
import { EffectBrowser } from "../controls/browser.js";
import { Draft } from "../controls/draft.js";
import { LookForm } from "../controls/look-form.js";
import { element, fill, icon, iconButton, label, setText } from "../dom.js";
import { hexOf } from "../look.js";
import { duration, moved } from "../pictures/entries.js";
import { pictureIn, Saved } from "../pictures/saved.js";

/** @import { Look } from "../look.js" */
/** @import { Entry } from "../pictures/entries.js" */
/** @import { View } from "../types.js" */

/**
 * @typedef {object} PlaylistFields As `get_playlist` answers with them.
 * @property {string} name
 * @property {(string | Entry)[]} entries
 * @property {number} seconds
 * @property {number} transition
 * @property {boolean} shuffle
 * @property {number} [times]
 */

const MAX_ENTRIES = 100;
const MAX_SECONDS = 86_400;
const MAX_TIMES = 1_000_000;

/** @type {PlaylistFields} */
export const NEW_PLAYLIST = { name: "", entries: [], seconds: 60, transition: 2, shuffle: false };

export class PlaylistEditor {
  #place = element("div", { class: "heading label" });
  #addTitle = element("span", { role: "status" });
  #last = element("span", { class: "label words", "aria-hidden": "true" });
  #pictures = element("div", { class: "tiles offered" });
  #browser = new EffectBrowser((effect) => this.#add(effect));
  #list = element("ol", { class: "entries" });
  #timing = {
    seconds: numberField({ min: 1, required: "" }),
    transition: numberField({ min: 0, required: "" }),
    times: numberField({ min: 1, max: MAX_TIMES, step: 1, placeholder: "∞" }),
    shuffle: field(element("input", { type: "checkbox" })),
  };
  #ownTiming = { seconds: numberField({ min: 1 }), transition: numberField({ min: 0 }) };
  #look = new LookForm((look) => this.#changeOpened(/** @type {Entry} */ (look)));
  #details = element(
    "div",
    { class: "rows entry-details" },
    element("div", {}, this.#ownTiming.seconds.node, this.#ownTiming.transition.node),
    this.#look.node,
  );
  #adding = element(
    "details",
    { class: "adding" },
    element("summary", {}, icon("plus"), this.#addTitle, icon("chevron-down")),
    element("div", { class: "rows" }, this.#pictures, this.#browser.node),
  );
  // The entries come after the choices, which so stay under the finger as they grow.
  #body = element(
    "div",
    { class: "playlist-editor" },
    this.#adding,
    element(
      "div",
      { class: "rows" },
      this.#list,
      element("div", {}, ...Object.values(this.#timing).map(({ node }) => node)),
      this.#place,
    ),
  );
  #saved = new Saved(this.#body, () => this.#render());
  #draft;
  /** @type {View | undefined} */
  #view;
  #isNew = false;
  #isFadeChosen = false;
  /** @type {Entry[]} */
  #entries = [];
  // The number of the entry whose details show, or -1.
  #opened = -1;

  /** @param {() => void} onClose */
  constructor(onClose) {
    const { seconds, transition, times, shuffle } = this.#timing;
    this.#draft = new Draft("playlist", {
      node: this.#body,
      status: this.#last,
      fields: () => ({
        entries: this.#entries,
        seconds: numberIn(seconds.input),
        transition: numberIn(transition.input),
        times: numberIn(times.input),
        shuffle: shuffle.input.checked,
      }),
      isComplete: () => this.#entries.length > 0 && this.#saved.shelves !== null,
      onClose,
    });
    for (const { input } of [seconds, transition]) {
      input.addEventListener("input", () => this.#render());
    }
    transition.input.addEventListener("input", () => (this.#isFadeChosen = true));
    for (const [key, { input }] of Object.entries(this.#ownTiming)) {
      input.addEventListener("input", () =>
        this.#changeOpened({ ...this.#entries[this.#opened], [key]: numberIn(input) }),
      );
    }
  }

  get node() {
    return this.#draft.node;
  }

  get isOpen() {
    return this.#draft.isOpen;
  }

  /**
   * @param {View} view
   * @param {PlaylistFields} playlist
   */
  open(view, { name, entries, seconds, transition, shuffle, times }) {
    this.#view = view;
    this.#isNew = !name;
    this.#isFadeChosen = !this.#isNew;
    this.#opened = -1;
    this.#entries = entries.map((each) => (typeof each === "string" ? { effect: each } : each));
    this.#timing.seconds.input.value = String(seconds);
    this.#timing.transition.input.value = String(transition);
    this.#timing.times.input.value = String(times ?? "");
    this.#timing.shuffle.input.checked = shuffle;
    this.#draft.open(view, name, []);
    // In the grid, the choices lie beside the entries and hide none of them.
    this.#adding.open = this.#isNew || getComputedStyle(this.#body).display === "grid";
    this.update(view);
  }

  /**
   * A new playlist goes to the light that is picked. A saved one stays with its own.
   * @param {View} view
   */
  update(view) {
    if (!this.isOpen) return;
    if (!this.#isNew && view.target.light !== this.#view?.target.light) return;
    this.#view = view;
    this.#saved.update(view);
    this.#render();
  }

  #render() {
    const view = this.#view;
    if (!view) return;
    const { text, target, nameOf, effectName, state } = view;
    const { pictures = [], playlists = [] } = this.#saved.shelves ?? {};
    const counts = { count: this.#entries.length, max: MAX_ENTRIES };
    setText(this.#place, text("saved_on", { name: nameOf(target.light) }));
    setText(this.#addTitle, text(counts.count ? "entries_added" : "add_entries", counts));
    for (const fields of [this.#timing, this.#ownTiming]) {
      const prefix = fields === this.#timing ? "playlist" : "entry";
      for (const [key, { words }] of Object.entries(fields))
        setText(words, text(`${prefix}_${key}`));
    }
    this.#ownTiming.seconds.input.placeholder = this.#timing.seconds.input.value;
    this.#ownTiming.transition.input.placeholder = this.#timing.transition.input.value;

    this.#pictures.hidden = pictures.length === 0;
    fill(this.#pictures, [target.light, pictures], () =>
      pictures.toReversed().map(({ name }) => this.#pictureTile(name)),
    );
    const effects = effectsOf(state).map((value) => ({ value, name: effectName(value) }));
    this.#browser.update(view, effects, null);
    this.#showEntries(view);
    this.#draft.aim(
      view,
      playlists.filter(({ own }) => own).map(({ name }) => name),
    );
  }

  /** @param {View} view */
  #showEntries(view) {
    const { text, hass, catalog, target } = view;
    const rows = this.#entries.map(({ effect }) => ({
      effect,
      ...this.#saved.describe(view, effect),
    }));
    setText(this.#last, rows.length ? `${rows.length} · ${rows.at(-1)?.name}` : "");
    this.#list.hidden = rows.length === 0;
    const key = [rows, this.#opened, text("remove"), target.light, Object.keys(catalog).length];
    fill(this.#list, key, () => rows.map((row, at) => this.#row(view, row, at)));
    // Written in place, as a row that is built anew would end a drag on one of its sliders.
    this.#list.querySelectorAll(".entry small").forEach((node, at) => {
      const { effect, seconds, ...rest } = this.#entries[at];
      const lasts = seconds ?? numberIn(this.#timing.seconds.input) ?? 0;
      const parts = [duration(lasts, hass.language)];
      if (Object.keys(rest).some((each) => each !== "transition")) parts.push(text("own_look"));
      const why = effect.startsWith(PICTURE_PREFIX) ? "deleted_picture" : "needs_panel";
      const tint = hexOf(/** @type {Look} */ (rest).color) ?? WHITE;
      node.closest("button")?.style.setProperty("--tint", tint);
      setText(node, rows[at].lost ? text(why) : parts.join(" · "));
    });
    const opened = this.#entries[this.#opened];
    if (opened) this.#look.update(view, opened);
  }

  /** @param {string} name */
  #pictureTile(name) {
    const click = () => this.#add(PICTURE_PREFIX + name);
    return element(
      "button",
      { class: "tile", type: "button", title: name, click },
      this.#saved.portrait(name),
      element("span", { class: "words" }, name),
    );
  }

  /**
   * @param {View} view
   * @param {{effect: string, name: string, lost: boolean}} entry
   * @param {number} at
   */
  #row(view, { effect, name, lost }, at) {
    const isOpen = at === this.#opened;
    /** @type {(symbol: string, key: string, possible: boolean, click: () => void) => Node} */
    const button = (symbol, key, possible, click) => {
      const node = iconButton(symbol, click);
      label(node, `${view.text(key)}: ${name}`);
      node.setAttribute("aria-disabled", String(!possible));
      return node;
    };
    const opener = element(
      "button",
      { class: "opener", type: "button", "aria-expanded": isOpen, click: () => this.#toggle(at) },
      this.#saved.entryThumbnail(view, effect),
      element(
        "span",
        { class: "item-titles" },
        element("span", { class: "words" }, name),
        element("small", { class: lost ? "lost" : "" }),
      ),
    );
    const isLast = at === this.#entries.length - 1;
    const row = element(
      "div",
      { class: "entry" },
      opener,
      button("arrow-up", "move_earlier", at > 0, () => this.#move(at, -1)),
      button("arrow-down", "move_later", !isLast, () => this.#move(at, 1)),
      button("close", "remove", true, () => this.#set(this.#entries.toSpliced(at, 1))),
    );
    return element("li", {}, row, ...(isOpen ? [this.#details] : []));
  }

  /** @param {number} at */
  #toggle(at) {
    this.#opened = at === this.#opened ? -1 : at;
    const { seconds, transition } = this.#entries[at];
    this.#ownTiming.seconds.input.value = String(seconds ?? "");
    this.#ownTiming.transition.input.value = String(transition ?? "");
    this.#render();
    this.#focus(at, 0);
  }

  /** @param {Entry} entry */
  #changeOpened(entry) {
    // A palette may be saved or renamed after its entry was closed, and -1 would mean the last.
    if (this.#opened < 0) return;
    this.#entries = this.#entries.with(this.#opened, entry);
    this.#render();
  }

  /** @param {string} effect */
  #add(effect) {
    if (this.#entries.length < MAX_ENTRIES) this.#set([...this.#entries, { effect }]);
  }

  /**
   * @param {number} from
   * @param {-1 | 1} by
   */
  #move(from, by) {
    this.#set(moved(this.#entries, from, from + by));
    this.#focus(from + by, by < 0 ? 1 : 2);
  }

  /** @param {Entry[]} entries */
  #set(entries) {
    this.#opened = entries.indexOf(this.#entries[this.#opened]);
    this.#entries = entries;
    if (!this.#isFadeChosen) this.#suggestFade();
    this.#render();
  }

  /** A cross-fade would print one page's letters over the next one's. */
  #suggestFade() {
    const names = this.#entries.map(({ effect }) => pictureIn(effect));
    const { pictures = [] } = this.#saved.shelves ?? {};
    const hasLetters = pictures.some(({ name, lettered }) => lettered && names.includes(name));
    this.#timing.transition.input.value = String(hasLetters ? 0 : NEW_PLAYLIST.transition);
  }

  /**
   * @param {number} row
   * @param {number} button
   */
  #focus(row, button) {
    this.#list.children[row]?.querySelectorAll("button")[button].focus();
  }
}

/** @param {HTMLInputElement} input */
function field(input) {
  const words = element("span");
  return { input, words, node: element("label", { class: "field" }, words, input) };
}

/** @param {Record<string, string | number>} attributes */
function numberField(attributes) {
  return field(element("input", { type: "number", max: MAX_SECONDS, step: "any", ...attributes }));
}

/** @param {HTMLInputElement} input */
function numberIn(input) {
  return input.value === "" ? undefined : input.valueAsNumber;
}
