// The dialogs that rename, copy and delete a saved thing.

import { DOMAIN, MAX_NAME_LENGTH } from "../config.js";
import { element } from "../dom.js";
import { translator } from "../texts.js";
import { automationsUsing } from "./automations.js";
import { copyItem, destinations, renameItem, usedBy } from "./commands.js";
import { Dialog, note } from "./dialog.js";
import { describeCopy } from "./outcomes.js";

/** @import { Item } from "./commands.js" */

/**
 * Make a warning that shows once automations are found to use an item.
 * @param {Item} item
 */
function automationsWarning(item) {
  const { language } = item.hass;
  const node = element("div", { hidden: "" });
  automationsUsing(item).then(
    (found) => {
      if (!found.length) return;
      const names = new Intl.ListFormat(language).format(found);
      const words = translator(language)("automations_use_it", { names });
      node.append(element("ha-alert", { "alert-type": "warning" }, words));
      node.hidden = false;
    },
    // A home without the search integration can still rename and delete.
    () => {},
  );
  return node;
}

/**
 * @param {Item} item
 * @param {(name: string) => void} onRenamed
 */
export function askToRename({ hass, light, kind, name }, onRenamed) {
  const text = translator(hass.language);
  const field = element("input", {
    type: "text",
    value: name,
    required: "",
    maxlength: MAX_NAME_LENGTH,
    autocomplete: "off",
    "aria-label": text("new_name"),
  });
  new Dialog(hass, text("rename_title", { name })).show({
    content: [field, automationsWarning({ hass, light, kind, name }), note(text("rename_note"))],
    verb: text("rename"),
    task: async () => onRenamed((await renameItem(hass, light, kind, name, field.value)).name),
  });
}

/** @param {Item} item */
export function askToCopy({ hass, light, kind, name }) {
  const text = translator(hass.language);
  new Dialog(hass, text("copy_title", { name })).run(async () => {
    const others = (await destinations(hass)).filter((each) => each.entity_id !== light);
    if (!others.length) return { content: [note(text("no_other_light"))] };
    const radios = others.map(() => element("input", { type: "radio", name: "to", required: "" }));
    const rows = others.map((each, at) => element("label", {}, radios[at], each.name));
    return {
      content: [element("div", { class: "choices", role: "radiogroup" }, ...rows)],
      verb: text("copy_verb"),
      task: async () => {
        const to = others[radios.findIndex((radio) => radio.checked)];
        const outcomes = await copyItem(hass, light, kind, name, to.entity_id);
        const lines = describeCopy(text, outcomes, to.name);
        return { content: lines.map((line) => element("p", {}, line)) };
      },
    };
  });
}

/**
 * @param {Item} item
 * @param {() => void} onDeleted
 */
export function askToDelete({ hass, light, kind, name }, onDeleted) {
  const text = translator(hass.language);
  new Dialog(hass, text("delete_question", { name })).run(async () => {
    const { playlists, pictures } = await usedBy(hass, light, kind, name);
    const users = [...new Set([...playlists, ...pictures].map((each) => each.name))];
    const names = new Intl.ListFormat(hass.language).format(users);
    const warning = () =>
      element("ha-alert", { "alert-type": "warning" }, text(`${kind}_in_use`, { names }));
    return {
      content: [
        ...(users.length ? [warning()] : []),
        automationsWarning({ hass, light, kind, name }),
        note(text("delete_note")),
      ],
      verb: text("delete"),
      danger: true,
      task: async () => {
        await hass.callService(DOMAIN, `delete_${kind}`, { name }, { entity_id: light }, false);
        onDeleted();
      },
    };
  });
}
