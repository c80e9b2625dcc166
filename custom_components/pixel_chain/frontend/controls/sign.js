// The frame of a form for one kind of sign, which the action `pixel_chain.show_KIND` shows.
// A kind brings its own controls. The action's other fields get Home Assistant's.

import { DOMAIN } from "../config.js";
import { element, setText } from "../dom.js";
import { openFonts } from "../library/fonts.js";
import { changed, NORMAL_PERCENT } from "../look.js";
import { shownFields } from "../signs.js";
import { ActionFields } from "./action-fields.js";
import { RatioSlider } from "./dials.js";
import { Fold } from "./fold.js";
import { Keeper } from "./keeper.js";
import { Trial, TRIAL_FIELDS } from "./trial.js";

/** @import { Fields, Problem, View } from "../types.js" */

/**
 * @typedef {object} Kind
 * @property {string} name Also the name of its effect.
 * @property {(values: Fields) => string[]} ownFields The fields that its controls stand for.
 * @property {(values: Fields) => boolean} isComplete Whether there is something to show.
 * @property {(view: View, values: Fields) => void} render
 * @property {(problem: Problem) => boolean} [answers] Whether its controls ask for what is lacking.
 * @property {(view: View) => Fields} [remembered] The fields that the light cannot tell.
 * @property {(view: View, fields: Fields) => void} [onShown]
 * @property {boolean} [isEager] Whether a change shows it, also while the light shows another look.
 * @property {boolean} [isStill] Whether it has no speed.
 */

const SHARED_FIELDS = ["speed", "brightness", "id", "priority", "ranges", ...TRIAL_FIELDS];
const COLOR_FIELDS = ["color", "colors", "background"];
const LACKS_LETTERS = ["no_glyph", "no_glyph_in_font"];

export class Sign {
  /** For the kind to place among its controls. */
  button = element("button", { class: "button", type: "button", click: () => this.show() });
  #complaint = element("span");
  #fonts = element("button", { class: "link", type: "button", click: () => this.#addFont() });
  #problem = element(
    "ha-alert",
    { "alert-type": "error", hidden: "" },
    element("div", { class: "complaint" }, this.#complaint, this.#fonts),
  );
  #speed = new RatioSlider("speed", (speed) => this.#view?.change(`${DOMAIN}.adjust`, { speed }));
  #trial = new Trial((fields) => this.#send(fields));
  #keeper = new Keeper();
  #content = element("div", { class: "rows" });
  #settings = element("div", { class: "rows" });
  node = element("div", { class: "sign" }, this.#content, this.#settings);
  #kind;
  #others;
  #more;
  /** @type {Fields} */
  #values = {};
  /** @type {View | undefined} */
  #view;
  #followed = "";
  // Whether the user has chosen something that the light does not show yet.
  #edited = false;
  #unanswered = 0;

  /** @param {Kind} kind */
  constructor(kind) {
    this.#kind = kind;
    this.#others = new ActionFields(`show_${kind.name}`, (change, isTyped) =>
      isTyped ? this.type(change) : this.set(change),
    );
    this.#more = new Fold([this.#others.node]);
    this.#others.node.addEventListener("load", () => this.#render());
    this.showTypedIn(this.#others.node);
  }

  /**
   * @param {HTMLElement[]} content The controls for what the sign shows.
   * @param {HTMLElement[]} settings Those for how it shows it.
   * @param {HTMLElement[]} [folds]
   */
  layOut([first, ...content], settings, folds = []) {
    this.#content.replaceChildren(first, this.#problem, ...content, this.#keeper.node);
    this.#settings.replaceChildren(
      ...settings,
      this.#speed.node,
      element("div", { class: "folds" }, ...folds, this.#more.node, this.#trial.node),
    );
  }

  /**
   * Show what is typed in a node's fields once the user presses Enter or leaves them.
   * @param {HTMLElement} node
   */
  showTypedIn(node) {
    const commit = () => this.#edited && !this.#unanswered && this.set({});
    node.addEventListener("focusout", commit);
    node.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) commit();
    });
  }

  get isShown() {
    return Boolean(this.#view && shownFields(this.#view, this.#kind.name));
  }

  /** Whether the other fields are in view. */
  get isUnfolded() {
    return this.#more.node.open;
  }

  get values() {
    return this.#values;
  }

  /** The values that suit the light, as the action takes them. */
  get fields() {
    const fields = { ...this.#values };
    for (const field of this.#view?.light.dimmer ? COLOR_FIELDS : []) delete fields[field];
    return fields;
  }

  /** @param {View} view */
  update(view) {
    if (view.target.light !== this.#view?.target.light) {
      this.#complain(null);
      this.#edited = false;
      this.#values = changed(this.#values, this.#kind.remembered?.(view) ?? {});
    }
    this.#view = view;
    this.#followLight(view);
    this.#render();
  }

  /**
   * Take a choice, and show it if the light shows this kind.
   * @param {Fields} change
   */
  async set(change) {
    this.type(change);
    if (this.isShown || this.#kind.isEager) await this.show();
  }

  /**
   * Take words that are complete only when the user says so.
   * @param {Fields} change
   */
  type(change) {
    this.#values = changed(this.#values, change);
    this.#edited = true;
    this.#complain(null);
    this.#render();
  }

  /** Resolve to whether the light has taken the sign. */
  async show() {
    const values = this.#values;
    const isTaken = await this.#send();
    if (isTaken && values === this.#values) this.#edited = false;
    return isTaken;
  }

  #render() {
    if (!this.#view) return;
    const [view, values, kind] = [this.#view, this.#values, this.#kind];
    const { text, state, target, light } = view;
    const [isComplete, isLook] = [kind.isComplete(values), state?.attributes.effect === kind.name];
    kind.render(view, values);
    setText(this.button, text(this.#unanswered ? "showing" : "show"));
    this.button.disabled = !isComplete;
    this.button.hidden = Boolean(kind.isEager) && (!isComplete || this.isShown);
    setText(this.#fonts, text("add_a_font"));
    this.#speed.node.hidden = !isLook || Boolean(kind.isStill);
    this.#speed.update(text, target.tuning?.speed ?? NORMAL_PERCENT);
    const drawn = [
      ...kind.ownFields(values),
      ...SHARED_FIELDS,
      ...(light.dimmer ? COLOR_FIELDS : []),
    ];
    this.#others.update(view, values, (name) => !drawn.includes(name));
    this.#more.node.hidden = !this.#others.hasFields;
    this.#more.update(text("look_more"), this.#others.labelsInUse(values).join(" · "));
    this.#trial.update(view, kind.name, isComplete);
    this.#keeper.update(
      view,
      kind.name,
      isLook && kind.isEager ? shownFields(view, kind.name) : undefined,
    );
  }

  /**
   * Take over a sign from elsewhere, or from an undo, unless that would lose a choice.
   * @param {View} view
   */
  #followLight(view) {
    const fields = shownFields(view, this.#kind.name);
    const followed = JSON.stringify([view.target.light, fields]);
    if (followed === this.#followed) return;
    this.#followed = followed;
    if (!fields || this.#unanswered || this.#edited) return;
    this.#values = changed(fields, this.#kind.remembered?.(view) ?? {});
  }

  /** @param {Problem | null} problem */
  #complain(problem) {
    const isAsked = problem && this.#kind.answers?.(problem);
    this.#problem.hidden = !problem || Boolean(isAsked);
    this.#fonts.hidden =
      !LACKS_LETTERS.includes(problem?.key ?? "") || !this.#view?.hass.user?.is_admin;
    // The name of the action's field, with which an error begins, means nothing here.
    const words = problem?.words.replace(/^[a-z]+[:：]\s*(.)/u, (_, first) => first.toUpperCase());
    setText(this.#complaint, words ?? "");
  }

  async #addFont() {
    if (!this.#view) return;
    await openFonts(this.#view.hass);
    await this.show();
  }

  /**
   * @param {Fields} [notification] The fields that make it one.
   */
  async #send(notification) {
    const view = this.#view;
    if (!view || !this.#kind.isComplete(this.#values)) return false;
    // The speed of an earlier effect would not suit it.
    const speed = this.#speed.node.hidden ? undefined : view.target.tuning?.speed;
    /** @type {Fields} */
    const fields = { ...this.fields, speed, ...notification };
    this.#unanswered++;
    this.#render();
    const problem = await view.attempt(`${DOMAIN}.show_${this.#kind.name}`, fields, !notification);
    this.#unanswered--;
    this.#complain(problem);
    this.#render();
    if (problem) this.#problem.scrollIntoView({ block: "nearest" });
    else this.#kind.onShown?.(view, fields);
    return !problem;
  }
}
