// The dialog in which administrators add, list and delete the home's fonts.

import { DOMAIN } from "../config.js";
import { element, iconButton, label } from "../dom.js";
import { translator } from "../texts.js";
import { Dialog, note } from "./dialog.js";
import { chooseFile, upload } from "./upload.js";

/** @import { Fields, Hass } from "../types.js" */
/** @import { Page } from "./dialog.js" */
/** @import { MenuEntry } from "./menu.js" */

/** @typedef {{id: string, name: string, characters: number, damaged: boolean}} Font */

/**
 * @param {Hass} hass
 * @returns {MenuEntry[]}
 */
export function fontEntries(hass) {
  if (!hass.user?.is_admin) return [];
  const words = translator(hass.language)("fonts");
  return [{ icon: "format-font", label: words, run: () => openFonts(hass) }];
}

/**
 * Open the dialog, and resolve when it closes.
 * @param {Hass} hass
 */
export async function openFonts(hass) {
  const text = translator(hass.language);
  const dialog = new Dialog(hass, text("fonts"));

  /**
   * Run a command, and resolve to the page that lists the fonts after it.
   * @param {string} name
   * @param {Fields} [fields]
   * @returns {Promise<Page>}
   */
  async function listAfter(name, fields = {}) {
    /** @type {{fonts: Font[]}} */
    const { fonts } = await hass.callWS({ type: `${DOMAIN}/fonts/${name}`, ...fields });
    const list = element("div", { class: "choices" }, ...fonts.map(row));
    list.hidden = !fonts.length;
    const click = () =>
      chooseFile((file) => dialog.run(async () => listAfter("add", await upload(hass, file))));
    const add = element("button", { type: "button", class: "add", click }, text("font_add"));
    return { content: [note(text("fonts_hint")), list, add] };
  }

  /** @param {Font} font */
  function row({ id, name, characters, damaged }) {
    const remove = iconButton("delete-outline", () =>
      dialog.show({
        content: [element("p", {}, text("font_delete_question", { name }))],
        verb: text("font_delete"),
        danger: true,
        task: () => listAfter("delete", { font: id }),
      }),
    );
    label(remove, text("font_delete_named", { name }));
    const count = characters.toLocaleString(hass.language);
    const detail = damaged
      ? element("small", { class: "damaged" }, text("font_damaged"))
      : element("small", {}, text("font_characters", { count }));
    return element("div", { class: "source" }, element("span", {}, name, detail), remove);
  }

  dialog.run(() => listAfter("list"));
  await dialog.closed;
}
