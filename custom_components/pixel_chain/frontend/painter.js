// A light as a surface to paint on. Strokes go out as `set_groups` actions, one round at a time.

import { BLACK } from "./colors.js";
import { DOMAIN } from "./config.js";
import { bytesOf } from "./connection.js";
import { positionIn } from "./shape.js";

/** @import { Stroke } from "./tools/tool.js" */
/** @import { Hass, Target, View } from "./types.js" */

/**
 * @typedef {object} Round What is painted while the round before it is on its way.
 * @property {object} gesture
 * @property {View} view
 * @property {number} brightness
 * @property {Map<number, string>} colors By the lights' indexes.
 * @property {Promise<unknown>} [sent]
 */

// As many as one action takes.
const MAX_RANGES = 2048;

export class Painter {
  #view;
  /** @type {Round | null} */
  #waiting = null;

  /** @param {() => View} view */
  constructor(view) {
    this.#view = view;
  }

  /** @param {Stroke} stroke */
  paint({ indexes, colors, brightness }) {
    const view = this.#view();
    const { gesture } = view.history;
    /** @type {Round} */
    const round = (this.#waiting =
      this.#waiting?.gesture === gesture
        ? this.#waiting
        : { gesture, view, brightness, colors: new Map() });
    round.sent ??= view.history.change(view.target.light, () => this.#send(round));
    indexes.forEach((index, at) => round.colors.set(index, colors[at] ?? colors[0]));
    return round.sent;
  }

  /** Resolve to the true colours after all strokes so far, or to none if the light is gone. */
  async colors() {
    const { hass, history, config } = this.#view();
    await history.settled();
    const message = { type: `${DOMAIN}/colors`, entity_id: config.entity };
    const { colors } = await hass.callWS(message).catch(() => ({ colors: "" }));
    return bytesOf(colors);
  }

  /** @param {Round} round */
  async #send(round) {
    if (this.#waiting === round) this.#waiting = null;
    const { view, brightness, colors } = round;
    const { light, ranges } = view.target;
    await this.#wake(round);
    const placed = [...colors].map(([index, color]) => ({ at: positionIn(ranges, index), color }));
    let painted = false;
    for (const fields of packed(placed)) {
      painted =
        (await call(view.hass, `${DOMAIN}.set_groups`, light, { ...fields, brightness })) ||
        painted;
    }
    return painted;
  }

  /**
   * Switch on the dark lights that a round covers in part. They would forget their looks.
   * @param {Round} round
   */
  async #wake({ view, colors }) {
    if ([...colors.values()].every((color) => color === BLACK)) return;
    const { hass } = this.#view();
    const indexes = [...colors.keys()];
    /** @param {Target} target */
    const wake = async ({ light, ranges, length, can_control }) => {
      if (!can_control || hass.states[light]?.state !== "off") return;
      const covered = indexes.filter((index) => positionIn(ranges, index)).length;
      if (covered === 0 || covered === length) return;
      const message = { type: `${DOMAIN}/remembers`, entity_id: light };
      const answer = await hass.callWS(message).catch(() => null);
      if (answer?.remembers) await call(hass, "light.turn_on", light, {});
    };
    await wake(view.target);
    if (!view.picked) await Promise.all(view.light.segments.map(wake));
  }
}

/**
 * Call an action with no fade, which would trail behind the finger. Home Assistant shows its error.
 * @param {Hass} hass
 * @param {string} action
 * @param {string} light
 * @param {import("./types.js").Fields} fields
 */
function call(hass, action, light, fields) {
  const [domain, name] = action.split(".");
  return hass.callService(domain, name, { ...fields, transition: 0 }, { entity_id: light }).then(
    () => true,
    () => false,
  );
}

/**
 * Return the `ranges` and `colors` of as few actions as paint these positions.
 * @param {{at: number, color: string}[]} placed
 */
export function packed(placed) {
  /** @type {{first: number, colors: string[]}[]} */
  const runs = [];
  for (const { at, color } of placed.sort((one, other) => one.at - other.at)) {
    const run = runs.at(-1);
    if (run && run.first + run.colors.length === at) run.colors.push(color);
    else runs.push({ first: at, colors: [color] });
  }
  const actions = [];
  while (runs.length) {
    const some = runs.splice(0, MAX_RANGES);
    const colors = some.flatMap((run) => run.colors);
    actions.push({
      ranges: some.map(({ first, colors: { length } }) => `${first}-${first + length - 1}`).join(),
      colors: new Set(colors).size === 1 ? [colors[0]] : colors,
    });
  }
  return actions;
}
