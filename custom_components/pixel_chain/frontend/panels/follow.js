// Lets a light follow the home: as a gauge, or on a panel also as a value or a clock.

import { Options } from "../controls/choices.js";
import { Lettering, LETTERING_FIELDS } from "../controls/lettering.js";
import { Sign } from "../controls/sign.js";
import { SourcePicker } from "../controls/source.js";
import { element, fill, setText } from "../dom.js";
import { shownFields, withSource } from "../signs.js";
import { fitsText } from "../view.js";
import { GaugeForm } from "./gauge.js";

/** @import { Fields, View } from "../types.js" */

const KIND_ICONS = { gauge: "gauge", value: "thermometer", clock: "clock-outline" };

export class FollowPanel {
  icon = "gauge";
  /** @type {Record<string, GaugeForm | ValueForm | ClockForm>} */
  #forms = { gauge: new GaugeForm(), value: new ValueForm(), clock: new ClockForm() };
  #kinds = new Options("follow", KIND_ICONS, (kind) => this.#pick(kind));
  #body = element("div");
  node = element("div", { class: "rows follow" }, this.#kinds.node, this.#body);
  /** @type {View | undefined} */
  #view;
  #kind = "gauge";
  #followed = "";

  /** @param {View} view */
  update(view) {
    this.#view = view;
    const shown = [view.state?.attributes.effect ?? "", "gauge"].find(
      (kind) => Object.hasOwn(this.#forms, kind) && shownFields(view, kind),
    );
    const followed = `${view.target.light} ${shown}`;
    if (followed !== this.#followed) this.#kind = shown ?? this.#kind;
    this.#followed = followed;
    this.#kinds.node.hidden = !fitsText(view.target);
    const kind = this.#kinds.node.hidden ? "gauge" : this.#kind;
    this.#kinds.update(view.text, kind);
    fill(this.#body, kind, () => [this.#forms[kind].node]);
    this.#forms[kind].update(view);
  }

  /** @param {string} kind */
  #pick(kind) {
    this.#kind = kind;
    if (this.#view) this.update(this.#view);
    // A clock needs nothing else picked.
    const form = this.#forms[kind];
    if (form instanceof ClockForm) form.start();
  }
}

class ValueForm {
  /** @type {Sign} */
  #sign = new Sign({
    name: "value",
    isEager: true,
    ownFields: () => ["source", "label", ...LETTERING_FIELDS],
    isComplete: ({ source }) => Boolean(source),
    render: (view, values) => this.#render(view, values),
  });
  node = this.#sign.node;
  #source = new SourcePicker((source) => this.#sign.set(withSource(source)));
  #hint = element("p", { class: "empty" });
  #label = element("input", { type: "text", autocomplete: "off", dir: "auto" });
  #lettering = new Lettering((change) => this.#sign.set(change), {
    "": "icon_own",
    none: "icon_none",
  });

  constructor() {
    this.#sign.layOut(
      [this.#source.node, this.#hint, this.#label, this.#lettering.icon, this.#sign.button],
      this.#lettering.settings,
      this.#lettering.folds,
    );
    this.#sign.showTypedIn(this.#label);
    this.#label.addEventListener("input", () => {
      this.#sign.type({ label: this.#label.value || undefined });
    });
  }

  /** @param {View} view */
  update(view) {
    this.#sign.update(view);
  }

  /**
   * @param {View} view
   * @param {Fields} values
   */
  #render(view, values) {
    const label = String(values.label ?? "");
    this.#source.update(view, values.source);
    this.#hint.hidden = Boolean(values.source);
    this.#label.hidden = !values.source;
    setText(this.#hint, view.text("value_hint"));
    if (this.#label.value !== label) this.#label.value = label;
    this.#label.placeholder = this.#label.ariaLabel = view.text("value_label");
    this.#lettering.update(view, values);
  }
}

class ClockForm {
  /** @type {Sign} */
  #sign = new Sign({
    name: "clock",
    isEager: true,
    ownFields: () => ["style", "hours", ...LETTERING_FIELDS],
    isComplete: () => true,
    render: (view, values) => this.#render(view, values),
  });
  node = this.#sign.node;
  #style = new Options("clock_style", { time: "clock-outline", date: "calendar" }, (style) =>
    this.#sign.set({ style }),
  );
  #hours = new Options("clock_hours", { 12: "", 24: "", auto: "" }, (hours) =>
    this.#sign.set({ hours: hours === "auto" ? undefined : hours }),
  );
  #lettering = new Lettering((change) => this.#sign.set(change));

  constructor() {
    this.#sign.layOut(
      [this.#style.node, this.#hours.node, this.#sign.button],
      this.#lettering.settings,
      [this.#lettering.icon, ...this.#lettering.folds],
    );
  }

  /** @param {View} view */
  update(view) {
    this.#sign.update(view);
  }

  start() {
    if (!this.#sign.isShown) this.#sign.show();
  }

  /**
   * @param {View} view
   * @param {Fields} values
   */
  #render(view, values) {
    const { style = "time", hours = "auto" } = values;
    this.#style.update(view.text, style);
    this.#hours.node.hidden = style !== "time";
    this.#hours.update(view.text, hours);
    this.#lettering.update(view, values);
  }
}
