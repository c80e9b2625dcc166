// Spares a part its drawing, as `hass` is new for every state in the house.

export class Inputs {
  /** @type {unknown[]} */
  #last = [];

  /**
   * Return whether any value is another than at the last call.
   * @param {unknown[]} values
   */
  changed(...values) {
    const last = this.#last;
    this.#last = values;
    return values.some((value, at) => value !== last[at]);
  }
}
