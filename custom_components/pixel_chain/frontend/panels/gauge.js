// Shows an entity's number as a gauge.

import { NO_EFFECT } from "../catalog.js";
import { BRUSH_COLORS } from "../colors.js";
import { DOMAIN } from "../config.js";
import { Backgrounds } from "../controls/backgrounds.js";
import { check, Options, swatch } from "../controls/choices.js";
import { ColorList } from "../controls/color-list.js";
import { Sign } from "../controls/sign.js";
import { SourcePicker } from "../controls/source.js";
import { element, fill, icon, setText } from "../dom.js";
import { runningState, withSource } from "../signs.js";
import { automateGauge } from "../studio/automations.js";

/** @import { Look } from "../look.js" */
/** @import { State, View } from "../types.js" */

const STYLE_ICONS = {
  bar: "format-horizontal-align-right",
  dot: "ray-vertex",
  middle: "arrow-expand-horizontal",
};
// By the names of their colours. The first is the gauge's own.
const SCALES = [
  [],
  ...["red", "orange", "yellow", "green", "cyan", "blue", "purple", "white"].map((name) => [name]),
  ["red", "yellow", "green"],
  ["green", "yellow", "red"],
  ["blue", "cyan", "orange", "red"],
];
const OWN_FIELDS = ["source", "style", "colors", "background", "while_active"];

/**
 * Return the key of the words for why a gauge shows nothing of its source, if that is so.
 * @param {State} [state]
 */
function whyBlank(state) {
  if (!state || ["unavailable", "unknown"].includes(state.state)) return "gauge_no_value";
  return state.entity_id.startsWith("timer.") && state.state === "idle" ? "gauge_idle" : null;
}

export class GaugeForm {
  /** @type {Sign} */
  #sign = new Sign({
    name: "gauge",
    isEager: true,
    isStill: true,
    ownFields: () => [...OWN_FIELDS, ...(this.#range.hidden ? [] : ["min", "max"])],
    isComplete: ({ source, max }) => Boolean(source) && !(this.#needsRange && max === undefined),
    render: (view, values) => this.#render(view, values),
    answers: ({ key }) => key === "needs_range" && this.#askForRange(),
  });
  node = this.#sign.node;
  #source = new SourcePicker((source) => this.#sign.set(withSource(source)));
  #hint = element("p", { class: "empty" });
  #ends = { min: this.#end("min"), max: this.#end("max") };
  #question = element("p", { class: "empty", role: "status" });
  #range = element(
    "div",
    { class: "rows range-ends", hidden: "" },
    this.#question,
    element("div", { class: "line" }, this.#ends.min.node, this.#ends.max.node),
  );
  #while = element("input", { type: "checkbox", change: () => this.#switchWhile() });
  #whileWords = element("span");
  #whileRow = element("label", { class: "field" }, this.#whileWords, this.#while);
  #onceWords = element("p", { class: "empty" });
  #always = element("button", { class: "button", type: "button", click: () => this.#automate() });
  #once = element("div", { class: "line one-run" }, this.#onceWords, this.#always);
  #style = new Options("gauge_style", STYLE_ICONS, (style) => this.#sign.set({ style }));
  #scaleTitle = element("div", { class: "heading label" });
  #scales = element("div", { class: "swatches", role: "radiogroup" });
  #colors = new ColorList((colors) => this.#sign.set({ colors }));
  #backgrounds = new Backgrounds((background) => this.#sign.set({ background }), "gauge-back");
  #coloring = element(
    "div",
    { class: "rows" },
    element("div", {}, this.#scaleTitle, this.#scales),
    this.#colors.node,
    this.#backgrounds.node,
  );
  /** @type {View | undefined} */
  #view;
  // The source that has turned out to have no range of its own.
  #rangeless = "";

  constructor() {
    this.#sign.layOut(
      [this.#source.node, this.#hint, this.#range, this.#whileRow, this.#once, this.#sign.button],
      [this.#style.node, this.#coloring],
    );
    this.#scales.addEventListener("change", ({ target }) => {
      const { value } = /** @type {HTMLInputElement} */ (target);
      this.#sign.set({ colors: value ? value.split(",") : undefined });
    });
  }

  /** @param {View} view */
  update(view) {
    this.#sign.update((this.#view = view));
  }

  get #needsRange() {
    return this.#rangeless === this.#sign.values.source;
  }

  #askForRange() {
    const { source, min = 0, max } = this.#sign.values;
    if (this.#needsRange || max !== undefined) return false;
    this.#rangeless = String(source);
    this.#sign.type({ min });
    this.#ends.max.input.focus();
    return true;
  }

  /** @param {"min" | "max"} field */
  #end(field) {
    const input = element("input", { type: "number", step: "any" });
    input.addEventListener("change", () => {
      this.#sign.set({ [field]: input.value ? input.valueAsNumber : undefined });
    });
    const words = element("span");
    return { input, words, node: element("label", { class: "field" }, words, input) };
  }

  /**
   * @param {View} view
   * @param {Look} values
   */
  #render(view, values) {
    const { hass, text, light } = view;
    const { source, min, max, style = "bar", colors = [], background } = values;
    this.#source.update(view, source);
    const state = hass.states[String(source)];
    const isLook = view.target.display?.gauge?.source === source;
    const hint = source ? isLook && whyBlank(state) : "gauge_hint";
    this.#hint.hidden = !hint;
    if (hint) setText(this.#hint, text(hint));

    // Ends that are being typed under More stay there.
    const hasEnds = (min ?? max) !== undefined && !(this.#range.hidden && this.#sign.isUnfolded);
    this.#range.hidden = !this.#needsRange && !hasEnds;
    this.#question.hidden = !this.#needsRange || !state;
    if (state) {
      const { attribute } = values;
      const value = attribute
        ? hass.formatEntityAttributeValue(state, String(attribute))
        : hass.formatEntityState(state);
      setText(this.#question, text("gauge_needs_range", { value }));
    }
    for (const [field, { input, words }] of Object.entries(this.#ends)) {
      setText(words, text(`gauge_${field}`));
      if (!input.matches(":focus")) input.value = String(values[field] ?? "");
    }

    this.#whileRow.hidden = Boolean(source) && !runningState(source) && !values.while_active;
    this.#while.checked = Boolean(values.while_active);
    setText(this.#whileWords, text("gauge_while_active"));
    this.#once.hidden = !source || !values.while_active;
    setText(this.#onceWords, text("gauge_one_run"));
    this.#always.hidden = !hass.user?.is_admin || !runningState(source);
    setText(this.#always, text("gauge_every_time"));
    this.#style.update(text, style);
    this.#coloring.hidden = light.dimmer;
    this.#renderScales(view, colors);
    this.#colors.update(text, colors);
    this.#backgrounds.update(text, background);
  }

  /**
   * @param {View} view
   * @param {string[]} chosen
   */
  #renderScales({ text }, chosen) {
    setText(this.#scaleTitle, text("color"));
    this.#scales.setAttribute("aria-label", text("color"));
    fill(this.#scales, text("color"), () =>
      SCALES.map((names) => {
        if (!names.length) return swatch("scale", "", text("own_colors"), "", icon("auto-fix"));
        const colors = names.map((name) => BRUSH_COLORS[name]);
        const words = names.map((name) => text(`color_${name}`)).join(" › ");
        return swatch(
          "scale",
          String(colors),
          words,
          `linear-gradient(90deg, ${colors[0]} 0, ${colors})`,
        );
      }),
    );
    check(this.#scales, String(chosen));
  }

  #automate() {
    const view = this.#view;
    if (view) automateGauge(view.hass, this.node, view.target.light, this.#sign.fields);
  }

  /** A gauge is either the look or a notification, so the one gives way to the other. */
  async #switchWhile() {
    const [view, isOn] = [this.#view, this.#while.checked];
    const { source } = this.#sign.values;
    if (!view) return;
    this.#sign.type({ while_active: isOn || undefined });
    const waiting = view.target.notifications?.find(({ fields }) => fields?.source === source);
    if (!isOn && waiting) await view.act(`${DOMAIN}.notify`, { duration: 0, id: waiting.id });
    const isLook =
      view.state?.attributes.effect === "gauge" && view.target.display?.gauge?.source === source;
    if ((await this.#sign.show()) && isOn && isLook) {
      await view.change("light.turn_on", { effect: NO_EFFECT });
    }
  }
}
