// Turns a table of texts into words. The loader needs this without all the texts.

/**
 * @param {Record<string, string[]>} texts English and Simplified Chinese, by key.
 * @param {string} language
 * @returns {import("./types.js").Translate}
 */
export function translatorOf(texts, language) {
  const column = language === "zh-Hans" ? 1 : 0;
  /** @param {unknown} value */
  const format = (value) =>
    typeof value === "number" ? value.toLocaleString(language || "en") : String(value);
  return (key, values = {}) =>
    texts[key][column].replace(/\{(\w+)\}/g, (_, name) => format(values[name]));
}
