// How the gallery of effects is grouped and searched.

import { fold } from "./texts.js";

/** @import { Effect } from "./types.js" */

/**
 * @typedef {object} Choice
 * @property {string} value
 * @property {string} name In the user's language.
 *
 * @typedef {{title: string, choices: Choice[]}} Section The title may be empty.
 */

/**
 * Part choices into sections, in their order. A chip's own cycle stands ahead of its category.
 * @param {Choice[]} choices
 * @param {Record<string, Effect>} catalog
 * @param {(category: string) => string} titleOf
 * @param {string} leadTitle For the effects that stand ahead of their category.
 * @returns {Section[]}
 */
export function sectionsOf(choices, catalog, titleOf, leadTitle) {
  /** @type {Section[]} */
  const sections = [];
  for (const choice of choices) {
    const category = catalog[choice.value]?.category;
    const title = category ? titleOf(category) : "";
    if (sections.at(-1)?.title !== title) {
      const earlier = sections.find((section) => title && section.title === title);
      if (earlier) earlier.title = leadTitle;
      sections.push({ title, choices: [] });
    }
    sections.at(-1)?.choices.push(choice);
  }
  return sections;
}

/**
 * Return the choices whose name, action name or section has every word of a search.
 * Those that have the words in their names come first, the best fit at the head.
 * @param {Section[]} sections
 * @param {string} search
 */
export function found(sections, search) {
  const typed = fold(search).replace(/\s+/g, " ");
  const hasWords = (/** @type {string} */ text) =>
    typed.split(" ").every((word) => fold(text).includes(word));
  const ranked = sections.flatMap(({ title, choices }) =>
    choices.map((choice) => {
      const names = `${choice.name} ${choice.value}`;
      const fits = [
        fold(choice.name) === typed,
        fold(choice.name).startsWith(typed),
        hasWords(names),
        hasWords(`${names} ${title}`),
      ];
      return { choice, rank: fits.indexOf(true) };
    }),
  );
  return ranked
    .filter(({ rank }) => rank >= 0)
    .sort((one, other) => one.rank - other.rank)
    .map(({ choice }) => choice);
}
