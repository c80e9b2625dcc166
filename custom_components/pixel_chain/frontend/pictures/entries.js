// The arithmetic of a playlist's entries.

/** @typedef {{effect: string, seconds?: number, transition?: number} & Record<string, unknown>} Entry */

/**
 * @template T
 * @param {T[]} entries
 * @param {number} from
 * @param {number} to
 */
export function moved(entries, from, to) {
  if (to < 0 || to >= entries.length) return entries;
  return entries.toSpliced(from, 1).toSpliced(to, 0, entries[from]);
}

/**
 * Return the first of `room` entries in a row that hold the playing one, if any plays.
 * @param {number} count
 * @param {number | null} playing
 * @param {number} room
 */
export function firstShown(count, playing, room) {
  return Math.max(Math.min((playing ?? 0) - 1, count - room), 0);
}

/**
 * @param {number} seconds
 * @param {string} language
 */
export function duration(seconds, language) {
  /** @type {[string, number]} */
  const [unit, size] =
    seconds >= 7200 ? ["hour", 3600] : seconds >= 120 ? ["minute", 60] : ["second", 1];
  return (seconds / size).toLocaleString(language, {
    style: "unit",
    unit,
    maximumFractionDigits: 1,
  });
}
