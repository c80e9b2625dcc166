// Changes a saved picture on a draft, which the light does not show.

import { DOMAIN } from "../config.js";
import { bytesOf } from "../connection.js";
import { Draft } from "../controls/draft.js";
import { LookForm } from "../controls/look-form.js";
import { element, fill, fire, setText } from "../dom.js";
import { PaintPanel } from "../panels/paint.js";
import { Strip } from "../strip.js";
import { explain } from "../texts.js";
import { channelsOf, dataOf, isIn, layersOf, lookOf, painted, sketchOf, withLook } from "./data.js";

/** @import { Layer, PictureData, Sketch } from "./data.js" */
/** @import { View } from "../types.js" */

const MAX_UNDO = 100;

export class PictureEditor {
  #strip = new Strip({ onPick() {} });
  #tools = new PaintPanel({
    paint: (stroke) => this.#change(painted(this.#sketch, stroke)),
    colors: () => this.#trueColors(),
  });
  #look = new LookForm((look) => {
    if (!this.#layer) return;
    this.#change(withLook(this.#sketch, this.#layer, look));
    this.#fetchFilm();
  });
  #note = element("span", { class: "label" });
  #problem = element("p", { class: "problem", role: "alert", hidden: "" });
  #modes = element("div", { class: "chips modes" });
  #draft;
  // The name of the picture that was opened.
  #original = "";
  /** @type {View | undefined} */
  #view;
  /** @type {Sketch} */
  #sketch = sketchOf({ groups: [] }, 0);
  /** @type {Sketch[]} */
  #earlier = [];
  /** @type {Sketch[]} */
  #later = [];
  #startsStep = true;
  /**
   * The effect whose fields show, or null while painting.
   * @type {Layer | null}
   */
  #layer = null;
  /** The server's frames of a sketch. What was painted since is laid over them. */
  #film = { sketch: this.#sketch, frames: new Uint8Array(0), seconds: 1 };
  #fetching = false;
  #timer = 0;

  /** @param {(savedName?: string) => void} onClose */
  constructor(onClose) {
    const node = element(
      "div",
      { class: "picture-editor" },
      element("div", { class: "easel" }, this.#strip.node, this.#problem),
      element(
        "div",
        { class: "rows" },
        element("div", { class: "line" }, this.#note),
        this.#modes,
        this.#tools.node,
        this.#look.node,
      ),
    );
    this.#draft = new Draft("picture", {
      node,
      // From the original, the integration takes what a sketch cannot hold.
      fields: () => ({ data: { ...dataOf(this.#sketch), edit_of: this.#original } }),
      isComplete: () => true,
      onClose: (savedName) => {
        onClose(savedName);
        fire(this.node, "draft-changed", {});
      },
    });
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  get canRedo() {
    return this.#later.length > 0;
  }

  beginGesture() {
    this.#startsStep = true;
  }

  undo() {
    this.#step(this.#earlier, this.#later);
  }

  redo() {
    this.#step(this.#later, this.#earlier);
  }

  get node() {
    return this.#draft.node;
  }

  get isOpen() {
    return this.#draft.isOpen;
  }

  /**
   * @param {View} view
   * @param {{name: string, data: PictureData}} picture
   * @param {string[]} names Of the light's own pictures.
   */
  open(view, { name, data }, names) {
    this.#view = view;
    this.#original = name;
    this.#sketch = sketchOf(data, view.target.length);
    this.#earlier = [];
    this.#later = [];
    this.#startsStep = true;
    this.#film = { sketch: sketchOf({ groups: [] }, 0), frames: new Uint8Array(0), seconds: 1 };
    this.#layer = layersOf(this.#sketch)[0] ?? null;
    this.#draft.open(view, name, names);
    this.#render();
    this.#fetchFilm();
  }

  /**
   * The draft stays with its light, also if another is picked.
   * @param {View} view
   */
  update(view) {
    if (!this.isOpen) return;
    if (view.target.light === this.#view?.target.light) this.#view = view;
    this.#render();
  }

  #render() {
    if (!this.#view) return;
    const { text, effectName, nameOf, target } = this.#view;
    const layers = layersOf(this.#sketch);
    const layer = (this.#layer = layers.find((each) => isIn(each, this.#layer ?? {})) ?? null);
    setText(this.#note, text("draft_note", { name: nameOf(target.light) }));
    fire(this.node, "draft-changed", {});
    this.#modes.hidden = layers.length === 0;
    fill(this.#modes, [layers, layer, text("paint")], () =>
      [...layers, null].map((each) => {
        const click = () => {
          this.#layer = each;
          this.#render();
        };
        const words = each ? [effectName(each.effect), each.segment] : [text("paint")];
        const attributes = { class: "chip", type: "button", "aria-pressed": each === layer, click };
        return element("button", attributes, words.filter(Boolean).join(" · "));
      }),
    );
    const view = alone(this.#view);
    this.#tools.node.hidden = layer !== null;
    this.#look.node.hidden = layer === null;
    this.#tools.update(view);
    if (layer) this.#look.update(view, lookOf(this.#sketch, layer));
    this.#strip.update(view, layer ? undefined : this.#tools.tool);
    this.#play();
  }

  /** @param {Sketch} sketch */
  #change(sketch) {
    if (this.#startsStep) this.#earlier = [...this.#earlier.slice(1 - MAX_UNDO), this.#sketch];
    this.#later = [];
    this.#startsStep = false;
    this.#sketch = sketch;
    this.#render();
  }

  /**
   * @param {Sketch[]} from
   * @param {Sketch[]} to
   */
  #step(from, to) {
    const sketch = from.pop();
    if (!sketch) return;
    to.push(this.#sketch);
    this.#sketch = sketch;
    this.#startsStep = true;
    this.#render();
    this.#fetchFilm();
  }

  /** Ask for one film at a time, as a slider changes the sketch faster than it is drawn. */
  async #fetchFilm() {
    if (this.#fetching || !this.#view) return;
    const [{ hass, target }, sketch] = [this.#view, this.#sketch];
    const request = { type: `${DOMAIN}/draw_picture`, entity_id: target.light };
    this.#fetching = true;
    let problem = "";
    try {
      const { frames, seconds } = await hass.callWS({ ...request, data: dataOf(sketch) });
      this.#film = { sketch, frames: bytesOf(frames), seconds };
    } catch (error) {
      problem = await explain(hass, error);
    }
    this.#fetching = false;
    this.#problem.hidden = !problem;
    setText(this.#problem, problem);
    if (sketch !== this.#sketch && this.isOpen) this.#fetchFilm();
    this.#play();
  }

  #play() {
    clearTimeout(this.#timer);
    const { frames, seconds, sketch } = this.#film;
    const { groups } = this.#sketch;
    const frame = new Uint8Array(3 * groups.length);
    const count = sketch.groups.length === groups.length ? frames.length / frame.length : 0;
    const moment = Math.floor(((performance.now() / 1000 / seconds) % 1) * count);
    if (count) frame.set(frames.subarray(moment * frame.length, (moment + 1) * frame.length));
    groups.forEach((group, at) => {
      const channels = group !== sketch.groups[at] && !group.effect && channelsOf(group);
      if (!channels) return;
      const [white, brightness] = channels.slice(3);
      for (const part of [0, 1, 2]) {
        frame[3 * at + part] = (Math.min(channels[part] + white, 255) * brightness) / 255;
      }
    });
    this.#strip.draw(frame);
    if (count > 1 && this.node.isConnected && this.node.offsetWidth) {
      this.#timer = setTimeout(() => this.#play(), (1000 * seconds) / count);
    }
  }

  #trueColors() {
    const { groups } = this.#sketch;
    const colors = new Uint8Array(5 * groups.length);
    groups.forEach((group, at) => {
      // A colour temperature is taken as it shows.
      const shown = () => [...this.#film.frames.subarray(3 * at, 3 * at + 3), 0, 255];
      colors.set(channelsOf(group) ?? shown(), 5 * at);
    });
    return colors;
  }
}

/**
 * Return a view in which the target is the whole light, with nothing else on it.
 * @param {View} view
 * @returns {View}
 */
function alone(view) {
  const target = { ...view.target, ranges: [[1, view.target.length]] };
  return {
    ...view,
    light: { ...view.light, ...target, segments: [] },
    target,
    drawn: view.picked ? target : view.drawn,
    segments: [],
    picked: undefined,
    live: null,
  };
}
