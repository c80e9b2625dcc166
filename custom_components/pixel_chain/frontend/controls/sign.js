// The frame of a tab for one kind of sign, which the action `pixel_chain.show_KIND` shows.
// A kind brings its own controls. The action's other fields get Home Assistant's.

import { DOMAIN } from "../config.js";
import { element, setText } from "../dom.js";
import { NORMAL_PERCENT } from "../look.js";
import { ActionFields } from "./action-fields.js";
import { RatioSlider } from "./dials.js";

/** @import { Fields, View } from "../types.js" */

/**
 * @typedef {object} Kind
 * @property {string} name Also the name of its effect.
 * @property {string[]} ownFields The action's fields that its controls stand for.
 * @property {() => Fields | undefined} fields Their values, once there is something to show.
 * @property {(fields: Fields) => void} [onShown]
 */

// The sliders' fields, and a notification's.
const SHARED_FIELDS = ["speed", "brightness", "duration", "id", "priority"];

export class Sign {
  /** For the kind to place among its controls. */
  button = element("button", { class: "button", type: "button", click: () => this.show() });
  #problem = element("ha-alert", { "alert-type": "error", hidden: "" });
  #speed = new RatioSlider("speed", (speed) => this.#view?.change(`${DOMAIN}.adjust`, { speed }));
  #content = element("div", { class: "rows" });
  #settings = element("div", { class: "rows" });
  node = element("div", { class: "sign" }, this.#content, this.#settings);
  #kind;
  #others;
  /** @type {Fields} */
  #otherValues = {};
  /** @type {View | undefined} */
  #view;
  #unanswered = 0;

  /** @param {Kind} kind */
  constructor(kind) {
    this.#kind = kind;
    this.#others = new ActionFields(`show_${kind.name}`, (change) => {
      this.#otherValues = { ...this.#otherValues, ...change };
      this.complain("");
      // Typed words are complete only when the user says so.
      const isTyped = Object.values(change).some((value) => typeof value === "string");
      if (this.isShown && !isTyped) this.show();
    });
  }

  /**
   * @param {HTMLElement[]} content The controls for what the sign shows.
   * @param {HTMLElement[]} settings Those for how it shows it.
   */
  layOut(content, settings) {
    this.#content.replaceChildren(...content, this.#problem);
    this.#settings.replaceChildren(...settings, this.#speed.node, this.#others.node);
  }

  get isShown() {
    return this.#view?.state?.attributes.effect === this.#kind.name;
  }

  get isBusy() {
    return this.#unanswered > 0;
  }

  /** @param {View} view */
  update(view) {
    if (view.target.light !== this.#view?.target.light) {
      this.complain("");
      this.#otherValues = JSON.parse(localStorage.getItem(this.#storageKey(view)) ?? "{}");
    }
    this.#view = view;
    setText(this.button, view.text(this.isBusy ? "showing" : "show"));
    this.button.disabled = !this.#kind.fields();
    this.#speed.node.hidden = !this.isShown;
    this.#speed.update(view.text, view.target.tuning?.speed ?? NORMAL_PERCENT);
    const drawn = [...this.#kind.ownFields, ...SHARED_FIELDS];
    this.#others.update(view, this.#otherValues, (name) => !drawn.includes(name));
  }

  /** @param {string} words */
  complain(words) {
    this.#problem.hidden = !words;
    // The name of the action's field, with which an error begins, means nothing here.
    const sentence = words.replace(/^[a-z]+[:：]\s*(.)/u, (_, first) => first.toUpperCase());
    setText(this.#problem, sentence);
  }

  async show() {
    const [view, fields, others] = [this.#view, this.#kind.fields(), this.#otherValues];
    if (!view || !fields) return;
    // The speed of an earlier effect would not suit it.
    const speed = this.isShown ? view.target.tuning?.speed : undefined;
    this.#unanswered++;
    this.update(view);
    const action = `${DOMAIN}.show_${this.#kind.name}`;
    const problem = await view.attempt(action, { ...others, ...fields, speed });
    this.#unanswered--;
    this.complain(problem);
    if (!problem) {
      localStorage.setItem(this.#storageKey(view), JSON.stringify(others));
      this.#kind.onShown?.(fields);
    }
    this.update(this.#view ?? view);
  }

  /**
   * The browser remembers a light's other fields, as nobody wants to type a font's path twice.
   * @param {View} view
   */
  #storageKey({ target }) {
    return `pixel-chain-${this.#kind.name} ${target.light}`;
  }
}
