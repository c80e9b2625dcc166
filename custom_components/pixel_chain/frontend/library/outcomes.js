// Puts into words what a copy or an import has done.

/** @import { Translate } from "../types.js" */
/** @import { Outcome } from "./commands.js" */

/**
 * @param {Translate} text
 * @param {Outcome[]} outcomes
 */
function describeNewNames(text, outcomes) {
  const renamed = outcomes.filter((each) => each.is_new && each.saved_as !== each.name);
  return [...new Set(renamed.map((each) => text("name_was_taken", each)))];
}

/**
 * @param {Translate} text
 * @param {Outcome[]} outcomes The copied item's comes last.
 * @param {string} light
 */
export function describeCopy(text, outcomes, light) {
  const { saved_as: name, is_new } = outcomes[outcomes.length - 1];
  const count = outcomes.slice(0, -1).filter((each) => each.is_new).length;
  return [
    text(is_new ? "copied" : "copied_before", { name, light }),
    ...(count ? [text("copied_along", { count })] : []),
    ...describeNewNames(text, outcomes),
  ];
}

/**
 * @param {Translate} text
 * @param {Outcome[]} outcomes
 */
export function describeImport(text, outcomes) {
  const added = outcomes.filter((each) => each.is_new);
  const known = outcomes.filter((each) => !each.is_new);
  return [
    added.length ? text("imported", { items: describeCounts(text, added) }) : text("nothing_new"),
    ...(added.length && known.length
      ? [text("already_there", { items: describeCounts(text, known) })]
      : []),
    ...describeNewNames(text, outcomes),
  ];
}

/**
 * Count some items by their kind: "2 pictures · 1 playlist".
 * @param {Translate} text
 * @param {{kind: string}[]} items
 */
export function describeCounts(text, items) {
  return ["picture", "playlist", "palette", "formula"]
    .map((kind) => ({ kind, count: items.filter((each) => each.kind === kind).length }))
    .filter(({ count }) => count)
    .map(({ kind, count }) => text(count === 1 ? `one_${kind}` : `many_${kind}s`, { count }))
    .join(" · ");
}
