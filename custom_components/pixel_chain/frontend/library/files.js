// Exports the home's library to a file, and imports one.

import { DOMAIN } from "../config.js";
import { element } from "../dom.js";
import { translator } from "../texts.js";
import { command, destinations } from "./commands.js";
import { Dialog, note } from "./dialog.js";
import { describeCounts, describeImport } from "./outcomes.js";
import { chooseFile, upload } from "./upload.js";

/** @import { Hass } from "../types.js" */
/** @import { Destination, Outcome } from "./commands.js" */
/** @import { MenuEntry } from "./menu.js" */

/** @typedef {{id: string, name: string, match: string | null, items: {kind: string}[]}} Source */

// Some browsers read a download's address only after the user has chosen a folder.
const DOWNLOAD_MS = 300_000;

/**
 * @param {Hass} hass
 * @returns {MenuEntry[]}
 */
export function libraryEntries(hass) {
  const text = translator(hass.language);
  return [
    { icon: "tray-arrow-down", label: text("export_library"), run: () => exportLibrary(hass) },
    {
      icon: "tray-arrow-up",
      label: text("import_library"),
      run: () => chooseFile((file) => importLibrary(hass, file)),
    },
  ];
}

/** @param {Hass} hass */
function exportLibrary(hass) {
  const text = translator(hass.language);
  new Dialog(hass, text("export_library")).run(async () => {
    const response = await hass.fetchWithAuth(`/api/${DOMAIN}/library`);
    if (!response.ok) throw await response.json();
    const file = await response.blob();
    const [header] = (await file.slice(0, 2 ** 20).text()).split("\n", 1);
    const { created, left_out: leftOut } = JSON.parse(header);
    const name = `pixel-chain-library-${created}.jsonl`;
    const href = URL.createObjectURL(file);
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
    const names = new Intl.ListFormat(hass.language).format(leftOut);
    const warning = element("ha-alert", { "alert-type": "warning" }, text("left_out", { names }));
    const done = element("p", {}, text("exported", { name }));
    return { content: leftOut.length ? [done, warning] : [done] };
  });
}

/**
 * Upload a file, and run a command on it. Home Assistant deletes it after one reading.
 * @template T
 * @param {Hass} hass
 * @param {string} name
 * @param {File} file
 * @param {Record<string, unknown>} [fields]
 * @returns {Promise<T>}
 */
async function commandOnFile(hass, name, file, fields = {}) {
  return command(hass, name, { ...(await upload(hass, file)), ...fields });
}

/**
 * @param {Hass} hass
 * @param {File} file
 */
function importLibrary(hass, file) {
  const text = translator(hass.language);
  new Dialog(hass, text("import_title", { name: file.name })).run(async () => {
    /** @type {{lights: Source[], home: {kind: string}[]}} */
    const { lights, home } = await commandOnFile(hass, "inspect", file);
    const choices = await destinations(hass);
    const selects = lights.map((light) => destinationSelect(hass, light, choices));
    const rows = lights.map(({ name, items }, at) =>
      row(name, describeCounts(text, items), selects[at]),
    );
    if (home.length) rows.push(row(text("whole_home"), describeCounts(text, home)));
    if (!rows.length) return { content: [note(text("library_empty"))] };
    return {
      content: [element("div", { class: "choices" }, ...rows), note(text("import_note"))],
      verb: text("import_verb"),
      task: async () => {
        const chosen = lights.map(({ id }, at) => [id, selects[at].value]);
        const places = Object.fromEntries(chosen.filter(([, entityId]) => entityId));
        /** @type {Outcome[]} */
        const outcomes = await commandOnFile(hass, "import", file, { places });
        return { content: describeImport(text, outcomes).map((line) => element("p", {}, line)) };
      },
    };
  });
}

/**
 * @param {Hass} hass
 * @param {Source} light
 * @param {Destination[]} choices
 */
function destinationSelect(hass, light, choices) {
  const text = translator(hass.language);
  const select = element(
    "select",
    { "aria-label": text("destination_of", { name: light.name }) },
    new Option(text("leave_out"), ""),
    ...choices.map((each) => new Option(each.name, each.entity_id)),
  );
  select.value = light.match ?? "";
  return select;
}

/**
 * @param {string} name
 * @param {string} counts
 * @param {Node[]} controls
 */
function row(name, counts, ...controls) {
  const words = element("span", {}, name, element("small", {}, counts));
  return element("div", { class: "source" }, words, ...controls);
}
