// Sends strokes as `set_groups` actions, one round at a time.

import { DOMAIN } from "./config.js";

export class Painter {
  #act;
  // What was painted while the last round was on its way: a set of positions a brush.
  #waiting = [];
  #sending = false;

  /** `act(action, entityId, fields)` resolves to whether the action succeeded. */
  constructor(act) {
    this.#act = act;
  }

  /** Paint positions of a light, counted from 1 in its own direction. */
  paint(entityId, positions, { color, brightness }) {
    const key = [entityId, color, brightness].join();
    if (this.#waiting.at(-1)?.key !== key) {
      // The chain's usual fade would trail behind the finger.
      const fields = { colors: [color], brightness, transition: 0 };
      this.#waiting.push({ key, entityId, fields, positions: new Set() });
    }
    for (const position of positions) this.#waiting.at(-1).positions.add(position);
    if (!this.#sending) this.#send();
  }

  async #send() {
    this.#sending = true;
    while (this.#waiting.length) {
      const { entityId, fields, positions } = this.#waiting.shift();
      const results = await Promise.all(
        runs(positions).map((run) =>
          this.#act(`${DOMAIN}.set_groups`, entityId, { ...fields, ...run }),
        ),
      );
      // One refusal is enough, and old strokes must not land after an outage.
      if (results.includes(false)) this.#waiting = [];
    }
    this.#sending = false;
  }
}

function runs(positions) {
  const found = [];
  for (const position of [...positions].sort((one, other) => one - other)) {
    if (found.at(-1)?.last === position - 1) found.at(-1).last = position;
    else found.push({ first: position, last: position });
  }
  return found;
}
