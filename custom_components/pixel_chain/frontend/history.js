// Runs the card's changes in order, while the server records them as steps that it can take back.

import { DOMAIN } from "./config.js";
import { subscribe } from "./connection.js";

/** @import { Hass } from "./types.js" */

/**
 * @typedef {{light: string, name: string, gesture: object}} Step
 *
 * @typedef {object} Home
 * @property {() => Hass} hass
 * @property {() => boolean} isUsable
 * @property {() => void} onChange
 * @property {(textKey: "overtaken" | "forgotten") => void} onRefused
 */

const MAX_STEPS = 100;

export class History {
  /** Stands for one press of a finger, a button or a key. All that it changes is one step. */
  gesture = {};

  #home;
  /** @type {Step[]} */
  #done = [];
  /** @type {Step[]} */
  #undone = [];
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @param {Home} home */
  constructor(home) {
    this.#home = home;
  }

  get canUndo() {
    return this.#done.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  beginGesture() {
    this.gesture = {};
  }

  /** Resolve when the changes so far have been made. */
  settled() {
    return this.#queue;
  }

  /**
   * @param {string} light
   * @param {() => Promise<boolean>} work Changes the light's look, and resolves to whether it did.
   */
  change(light, work) {
    const { gesture } = this;
    return this.#inTurn(async () => {
      const last = this.#done.at(-1);
      const goesOn = last?.gesture === gesture && last.light === light;
      const step = goesOn ? last : { light, gesture, name: Math.random().toString(36).slice(2) };
      const stop = this.#record(step);
      if (!(await work().finally(stop))) return false;
      if (!goesOn) this.#done = [...this.#done, step].slice(-MAX_STEPS);
      this.#undone = [];
      return true;
    });
  }

  undo() {
    return this.#inTurn(() => this.#travel(this.#done, this.#undone));
  }

  redo() {
    return this.#inTurn(() => this.#travel(this.#undone, this.#done));
  }

  /**
   * Start recording, and return what ends it. Messages keep their order, so nothing need wait.
   * @param {Step} step
   */
  #record({ light, name }) {
    const message = { type: `${DOMAIN}/record`, entity_id: light, step: name };
    return subscribe(this.#home.hass().connection, message);
  }

  /**
   * @param {Step[]} from
   * @param {Step[]} to
   */
  async #travel(from, to) {
    if (from.length === 0 || !this.#home.isUsable()) return;
    for (let step = from.pop(); step; step = from.pop()) {
      const message = { type: `${DOMAIN}/undo`, entity_id: step.light, step: step.name };
      const { outcome } = await this.#home
        .hass()
        .callWS(message)
        .catch(({ code }) => ({ outcome: typeof code === "string" ? "unknown" : "offline" }));
      if (outcome === "offline") return void from.push(step);
      if (outcome === "undone") return void to.push({ ...step, gesture: {} });
      if (outcome === "overtaken") return this.#home.onRefused(outcome);
      // The step changed nothing, or its light is gone. An earlier one may do.
    }
    this.#home.onRefused("forgotten");
  }

  /**
   * @template T
   * @param {() => Promise<T>} task
   */
  #inTurn(task) {
    const result = this.#queue.then(task).finally(async () => {
      await statesArrived();
      this.#home.onChange();
    });
    this.#queue = Promise.allSettled([result]);
    return result;
  }
}

/**
 * @typedef {Pick<History, "beginGesture" | "canUndo" | "canRedo">
 *   & Record<"undo" | "redo", () => unknown>} Steps A light's history, or a draft's.
 */

/** An action's states come before its answer, but take a moment to reach a card. */
function statesArrived() {
  return new Promise((resolve) => setTimeout(resolve));
}

/**
 * Part what happens on a node into gestures, and give it the keys for undo and redo.
 * @param {HTMLElement} node
 * @param {() => Steps} history Returns the history of what is in view.
 */
export function listenForHistory(node, history) {
  node.addEventListener(
    "pointerdown",
    (event) => event.isPrimary && history().beginGesture(),
    true,
  );
  node.addEventListener("keydown", (event) => !event.repeat && history().beginGesture(), true);
  // A screen reader clicks with neither.
  node.addEventListener("click", (event) => event.detail === 0 && history().beginGesture(), true);

  node.addEventListener("keydown", (event) => {
    const target = /** @type {Element} */ (event.composedPath()[0]);
    const typing = target.matches("textarea, [type=text], [type=search], [type=number]");
    if (typing || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    // On a keyboard with other letters, the key's place counts.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.slice(3);
    if (letter === "Z" && !event.shiftKey) history().undo();
    else if (letter === "Z" || letter === "Y") history().redo();
    else return;
    event.preventDefault();
    // A dashboard that is being edited has an undo of its own.
    event.stopPropagation();
  });
}
