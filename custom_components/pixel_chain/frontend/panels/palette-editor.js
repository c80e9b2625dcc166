// Makes and changes a user's palette, by hand or from a link or a file.

import { gradient } from "../colors.js";
import { DOMAIN, MAX_COLORS } from "../config.js";
import { check, swatch } from "../controls/choices.js";
import { ColorChoice, namedColors } from "../controls/colors.js";
import { Draft } from "../controls/draft.js";
import { element, fill, iconButton, label, setText } from "../dom.js";
import { explain } from "../texts.js";

/** @import { View } from "../types.js" */

// More than any palette's file holds, so the integration refuses what is cut here.
const MAX_SENT_LENGTH = 100_000;

export class PaletteEditor {
  #blend = element("div", { class: "blend" });
  #stops = element("div", { class: "stops", role: "radiogroup" });
  #earlier = iconButton("arrow-left", () => this.#move(-1));
  #later = iconButton("arrow-right", () => this.#move(1));
  #remove = iconButton("minus", () => this.#removeStop());
  #add = iconButton("plus", () => this.#addStop());
  #pasted = element("textarea", { rows: 1, spellcheck: "false" });
  #file = element("input", { type: "file", hidden: "" });
  #openFile = iconButton("file-upload-outline", () => this.#file.click());
  #problem = element("p", { class: "problem", role: "alert" });
  #draft;
  #group;
  #choice;
  /** @type {View | undefined} */
  #view;
  /** @type {string[]} */
  #colors = [];
  #at = 0;
  #reading = 0;

  /**
   * @param {string} group Names its radio buttons.
   * @param {(savedName?: string) => void} onClose
   */
  constructor(group, onClose) {
    this.#group = group;
    this.#choice = new ColorChoice(`${group}-color`, (color) => this.#recolor(color), ["input"]);
    const tools = [this.#earlier, this.#later, this.#remove, this.#add];
    this.#draft = new Draft("palette", {
      node: element(
        "div",
        { class: "rows" },
        element("div", {}, this.#blend, this.#stops),
        element("div", { class: "line centered" }, ...tools),
        this.#choice.node,
        element("div", { class: "line" }, this.#pasted, this.#openFile, this.#file),
        this.#problem,
      ),
      fields: () => ({ colors: this.#colors }),
      // Text that could not be read must not pass for saved.
      isComplete: () => this.#problem.hidden && this.#reading === 0,
      onClose,
    });
    this.#stops.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLInputElement) this.#show(this.#colors, Number(target.value));
    });
    this.#pasted.addEventListener("input", () => this.#read());
    this.#file.addEventListener("change", async () => {
      const file = this.#file.files?.[0];
      if (!file) return;
      this.#pasted.value = await file.slice(0, MAX_SENT_LENGTH).text();
      this.#file.value = "";
      this.#read();
    });
  }

  get node() {
    return this.#draft.node;
  }

  get isOpen() {
    return this.#draft.isOpen;
  }

  /**
   * @param {View} view
   * @param {string} name With "", the palette is a new one.
   * @param {string[]} colors
   */
  open(view, name, colors) {
    this.#view = view;
    this.#colors = colors;
    this.#draft.open(view, name, view.light.own_palettes);
    this.#edit(colors, 0);
    // By then the list that the editor replaces is gone. If not all of it fits, its top shows.
    requestAnimationFrame(() => {
      for (const part of [this.node, this.node.firstElementChild]) {
        part?.scrollIntoView({ block: "nearest" });
      }
    });
  }

  /** @param {string} color */
  #recolor(color) {
    this.#edit(this.#colors.with(this.#at, color), this.#at);
  }

  #addStop() {
    if (this.#colors.length === MAX_COLORS) return;
    this.#edit(this.#colors.toSpliced(this.#at, 0, this.#colors[this.#at]), this.#at + 1);
  }

  #removeStop() {
    if (this.#colors.length === 1) return;
    this.#edit(this.#colors.toSpliced(this.#at, 1), Math.max(this.#at - 1, 0));
  }

  /** @param {number} by */
  #move(by) {
    const [colors, from, to] = [this.#colors, this.#at, this.#at + by];
    if (colors[to]) this.#edit(colors.with(to, colors[from]).with(from, colors[to]), to);
  }

  /**
   * @param {string[]} colors
   * @param {number} at
   */
  #edit(colors, at) {
    this.#pasted.value = "";
    this.#show(colors, at);
  }

  async #read() {
    if (!this.#view) return;
    const { hass } = this.#view;
    const pasted = this.#pasted.value;
    if (!pasted.trim()) return this.#show(this.#colors, this.#at);
    this.#reading++;
    this.#draft.refresh();
    const message = { type: `${DOMAIN}/read_palette`, text: pasted.slice(0, MAX_SENT_LENGTH) };
    const { colors = this.#colors, problem } = await hass
      .callWS(message)
      .catch(async (error) => ({ problem: await explain(hass, error) }));
    this.#reading--;
    if (pasted === this.#pasted.value) this.#show(colors, 0, problem);
    else this.#draft.refresh();
  }

  /**
   * @param {string[]} colors
   * @param {number} at
   */
  #show(colors, at, problem = "") {
    if (!this.#view) return;
    const { text } = this.#view;
    this.#colors = colors;
    this.#at = at;
    this.#blend.style.background = gradient(colors);
    fill(this.#stops, colors, () =>
      colors.map((color, place) =>
        swatch(
          this.#group,
          String(place),
          text("color_number", { number: place + 1, color }),
          color,
        ),
      ),
    );
    check(this.#stops, String(at));
    this.#stops.setAttribute("aria-label", text("palette_colors"));
    this.#choice.update(text, {
      name: text("color"),
      choices: namedColors(text),
      value: colors[at],
    });
    for (const [button, words, possible] of /** @type {const} */ ([
      [this.#earlier, text("move_earlier"), at > 0],
      [this.#later, text("move_later"), at < colors.length - 1],
      [this.#remove, text("remove_color"), colors.length > 1],
      [this.#add, text("add_color"), colors.length < MAX_COLORS],
      [this.#openFile, text("open_palette"), true],
    ])) {
      label(button, words);
      button.setAttribute("aria-disabled", String(!possible));
    }
    this.#pasted.placeholder = text("paste_palette");
    this.#pasted.setAttribute("aria-label", text("paste_palette"));
    this.#problem.hidden = !problem;
    setText(this.#problem, problem);
    this.#draft.refresh();
  }
}
