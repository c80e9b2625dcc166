// A chain on the overview: its live picture, its controls, its faults and its segments.

import { toPercent } from "../colors.js";
import { Slider } from "../controls/slider.js";
import { element, fill, icon, label, setText } from "../dom.js";
import { isLit, summarize } from "../summary.js";
import { address } from "./addresses.js";
import { Inputs } from "./inputs.js";
import { remarkNode, remarks } from "./remarks.js";

/** @import { Hass, State, Translate } from "../types.js" */
/** @import { Chain, Listed, Tile } from "./chains.js" */

const FOLDED_SEGMENTS = 4;
// More lie beside the chain's picture, in a tile of twice the width.
const MOST_SEGMENTS_BELOW = 2;

/** The picture, name, power button and brightness of a chain or a segment. */
class LightControls {
  #preview = element("pixel-chain-preview");
  // The name is the same link, for the keyboard and screen readers.
  #well = element("a", { class: "well", tabindex: -1, "aria-hidden": "true" }, this.#preview);
  #name = element("span", { class: "name" });
  #summary = element("span", { class: "summary" });
  #link = element(
    "a",
    { class: "titles" },
    element("span", { class: "opener" }, this.#name, icon("chevron-right")),
    this.#summary,
  );
  #power = element("button", { class: "round power", role: "switch" }, icon("power"));
  #brightness = new Slider({
    min: 1,
    max: 100,
    onChange: (/** @type {number} */ percent) => this.#call("turn_on", { brightness_pct: percent }),
  });
  node;
  /** @type {(action: string, fields?: Record<string, number>) => Promise<unknown>} */
  #call = async () => null;
  #inputs = new Inputs();

  /** @param {"whole" | "part"} kind */
  constructor(kind) {
    const parts = [this.#well, this.#link, this.#power, this.#brightness.node];
    this.node = element("div", { class: `lamp ${kind}`, role: "group" }, ...parts);
    this.#preview.toggleAttribute("row", kind === "part");
    this.#power.addEventListener("click", () => {
      this.#call(this.node.classList.contains("on") ? "turn_off" : "turn_on");
    });
  }

  /**
   * @param {{hass: Hass, text: Translate}} context A new `text` stands for any change in wording.
   * @param {Listed} light
   * @param {Chain} chain
   */
  update({ hass, text }, light, chain) {
    const entity_id = light.entity_id ?? "";
    /** @type {State | undefined} */
    const state = hass.states[entity_id];
    if (!this.#inputs.changed(state, text, light)) return;
    // Home Assistant shows a failure itself.
    this.#call = (action, fields) =>
      hass.callService("light", action, fields, { entity_id }).catch(() => null);

    const usable = ["on", "off"].includes(state?.state);
    const on = usable && isLit(state, light === chain.whole ? chain.live : null);
    const controlled = usable && light.can_control;
    this.node.classList.toggle("on", on);
    this.node.classList.toggle("away", !usable);
    this.node.setAttribute("aria-label", light.name);
    if (entity_id) Object.assign(this.#preview, { hass, entity: entity_id });
    for (const link of [this.#well, this.#link]) {
      link.setAttribute("href", address(entity_id || light.id));
    }
    setText(this.#name, light.name);
    const percent = state?.attributes.brightness ? toPercent(state.attributes.brightness) : 0;
    const words = !state ? [text("studio_not_running")] : summarize(hass, state);
    // A large slider has its own percentage.
    if (controlled && this.node.classList.contains("whole")) words.splice(1);
    if (chain.live?.darkened === false) words.splice(0, words.length, text("live"));
    if (state && !light.can_control) words.push(text("view_only"));
    setText(this.#summary, words.join(" · "));
    this.#power.hidden = this.#brightness.node.hidden = !controlled;
    this.#power.setAttribute("aria-checked", String(on));
    label(this.#power, text("power", { name: light.name }));
    this.#brightness.update(text, text("studio_brightness_of", { name: light.name }), percent);
  }
}

/**
 * Return how many columns a tile takes.
 * @param {Tile} tile
 */
export function columnsOf({ segments }) {
  return segments.length > MOST_SEGMENTS_BELOW ? 2 : 1;
}

export class ChainTile {
  #whole = new LightControls("whole");
  #remarks = element("div", { class: "remarks", role: "status" });
  #parts = element("div", { class: "parts" });
  #more = element("button", { class: "unfold" });
  #body = element(
    "div",
    { class: "body" },
    element("div", { class: "main" }, this.#whole.node, this.#remarks),
    element("div", { class: "side" }, this.#parts, this.#more),
  );
  node = element("article", { class: "chain" }, this.#body);
  /** @type {Map<string, LightControls>} */
  #segments = new Map();
  #unfolded = false;
  /** @type {[{hass: Hass, text: Translate}, Tile] | null} */
  #shown = null;

  constructor() {
    this.#more.addEventListener("click", () => {
      this.#unfolded = !this.#unfolded;
      if (!this.#shown) return;
      this.#layOut(...this.#shown);
      this.update(...this.#shown);
      if (!this.#unfolded) this.node.scrollIntoView({ block: "nearest" });
    });
  }

  /**
   * @param {{hass: Hass, text: Translate}} context
   * @param {Tile} tile
   */
  update(context, tile) {
    if (tile !== this.#shown?.[1]) this.#layOut(context, tile);
    this.#shown = [context, tile];
    this.#whole.update(context, tile.light, tile.chain);
    for (const light of tile.segments) {
      this.#segments.get(light.id)?.update(context, light, tile.chain);
    }
  }

  /**
   * @param {{hass: Hass, text: Translate}} context
   * @param {Tile} tile
   */
  #layOut({ hass, text }, tile) {
    const { segments, chain } = tile;
    const folds = segments.length > FOLDED_SEGMENTS;
    const shown = folds && !this.#unfolded ? segments.slice(0, FOLDED_SEGMENTS - 1) : segments;
    const earlier = this.#segments;
    this.#segments = new Map(
      shown.map(({ id }) => [id, earlier.get(id) ?? new LightControls("part")]),
    );
    const controls = [...this.#segments.values()];
    fill(this.#parts, [...this.#segments.keys()], () => controls.map(({ node }) => node));
    this.node.classList.toggle("wide", columnsOf(tile) > 1);
    this.node.classList.toggle("unfolded", folds && this.#unfolded);
    this.#more.hidden = !folds;
    this.#more.setAttribute("aria-expanded", String(this.#unfolded));
    setText(
      this.#more,
      text(this.#unfolded ? "studio_fewer" : "studio_all_segments", { count: segments.length }),
    );
    const said = remarks(hass, text, chain);
    fill(this.#remarks, said, () => said.map(remarkNode));
  }
}
