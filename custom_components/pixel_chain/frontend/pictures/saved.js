// The pictures and playlists of a tab's light, and their thumbnails, read anew after each change.

import { PICTURE_PREFIX, effectsOf, isFormula, thumbnail } from "../catalog.js";
import { DOMAIN } from "../config.js";
import { bytesOf } from "../connection.js";
import { element, icon } from "../dom.js";
import { NO_CELL, cellsOf } from "../shape.js";
import { fold } from "../texts.js";

/** @import { Target, View } from "../types.js" */

/**
 * @typedef {{name: string, own: boolean}} Item It is the light's `own`, or else its chain's.
 * @typedef {Item & {entries: {effect: string, seconds: number}[]}} Playlist
 * @typedef {{pictures: (Item & {lettered: boolean})[], playlists: Playlist[]}} Shelves
 */

// A dimmer picture is brightened to this, or its thumbnail would be black.
const LEAST_PEAK = 170;

export class Saved {
  /**
   * Null until they have been read.
   * @type {Shelves | null}
   */
  shelves = null;
  #root;
  #onLoad;
  /** @type {View | undefined} */
  #view;
  #stamp = "";
  /**
   * By the picture's name. An outdated one shows until the new one has come.
   * @type {Map<string, {stamp: string, url: Promise<string | null>, shown?: string}>}
   */
  #thumbnails = new Map();
  #viewport = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.#load(/** @type {HTMLElement} */ (target));
    }
  });

  /**
   * @param {HTMLElement} root Holds all the thumbnails.
   * @param {() => void} onLoad
   */
  constructor(root, onLoad) {
    this.#root = root;
    this.#onLoad = onLoad;
  }

  /** @param {View} view */
  async update(view) {
    const { hass, target, light, troubled } = view;
    if (target.light !== this.#view?.target.light) {
      this.shelves = null;
      this.#stamp = "";
      this.#thumbnails.clear();
    }
    this.#view = view;
    const { length, ranges, unused, map } = target;
    const stamp = JSON.stringify([target.light, light.revision, length, ranges, unused, map]);
    if (stamp === this.#stamp || !light.revision || (troubled && this.shelves)) return;
    this.#stamp = stamp;
    const request = hass.callWS({ type: `${DOMAIN}/saved`, entity_id: target.light });
    const shelves = await request.catch(() => null);
    if (stamp !== this.#stamp) return;
    if (!shelves) {
      // The next update tries again.
      this.#stamp = "";
      return;
    }
    this.shelves = shelves;
    this.#onLoad();
    for (const node of this.#root.querySelectorAll("[data-picture]")) this.#viewport.observe(node);
  }

  /**
   * Return a picture's thumbnail, which is fetched once it is on the screen.
   * @param {string} name
   */
  portrait(name) {
    const node = element("span", { class: "thumbnail portrait", "data-picture": name });
    node.dataset.shape = this.#view?.target.map?.kind ?? "line";
    show(node, this.#thumbnails.get(name)?.shown);
    this.#viewport.observe(node);
    return node;
  }

  /**
   * Return how a playlist's entry is named, and whether the light has lost it.
   * @param {View} view
   * @param {string} effect
   */
  describe(view, effect) {
    const name = pictureIn(effect);
    if (name === null) {
      // An entry holds its formula's text, and so outlives a saved one.
      const runs =
        effect === "formula" || isFormula(effect) || effectsOf(view.state).includes(effect);
      return { name: view.effectName(effect), lost: !runs };
    }
    const pictures = this.shelves?.pictures;
    return { name, lost: pictures?.every((each) => fold(each.name) !== fold(name)) ?? false };
  }

  /**
   * @param {View} view
   * @param {string} effect
   */
  entryThumbnail(view, effect) {
    const { name, lost } = this.describe(view, effect);
    if (lost) return element("span", { class: "thumbnail lost" }, icon("image-off-outline"));
    if (pictureIn(effect) !== null) return this.portrait(name);
    return thumbnail(view.catalog[effect], icon("creation"));
  }

  /** @param {HTMLElement} node */
  async #load(node) {
    this.#viewport.unobserve(node);
    const name = node.dataset.picture ?? "";
    let known = this.#thumbnails.get(name);
    if (!this.#view) return;
    if (known?.stamp !== this.#stamp) {
      const { hass, target } = this.#view;
      const url = hass.callWS({ type: `${DOMAIN}/thumbnail`, entity_id: target.light, name }).then(
        ({ frame }) => imageOf(bytesOf(frame), target),
        () => null,
      );
      this.#thumbnails.set(name, (known = { stamp: this.#stamp, url, shown: known?.shown }));
    }
    known.shown = (await known.url) ?? undefined;
    if (this.#thumbnails.get(name) === known) show(node, known.shown);
  }
}

/** @param {string} effect */
export function pictureIn(effect) {
  return effect.startsWith(PICTURE_PREFIX) ? effect.slice(PICTURE_PREFIX.length) : null;
}

/**
 * @param {HTMLElement} node
 * @param {string} [url]
 */
function show(node, url) {
  if (!url) return;
  const copies = ["glow", "lights"].map((kind) =>
    element("img", { class: kind, src: url, alt: "" }),
  );
  node.replaceChildren(...copies);
}

/**
 * Return the address of an image with a pixel for each cell of the light.
 * @param {Uint8Array} frame
 * @param {Target} target
 */
function imageOf(frame, { map, length }) {
  const image = new ImageData(map?.width ?? length, map?.height ?? 1);
  const cells = map && cellsOf(map, [[1, length]], length);
  const peak = frame.reduce((most, level) => Math.max(most, level), 1);
  const gain = Math.max(LEAST_PEAK / peak, 1);
  for (let index = 0; index < length; index++) {
    const cell = cells ? cells[index] : index;
    if (cell === NO_CELL) continue;
    for (const part of [0, 1, 2]) image.data[4 * cell + part] = frame[3 * index + part] * gain;
    image.data[4 * cell + 3] = 255;
  }
  const canvas = element("canvas", { width: image.width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}
