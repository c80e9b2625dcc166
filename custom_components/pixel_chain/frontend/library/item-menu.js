// What can be done to a saved picture, playlist or palette, and the menu that offers it.

import { translator } from "../texts.js";
import { askToCopy, askToDelete, askToRename } from "./item-dialogs.js";
import { Menu } from "./menu.js";

/** @import { Item } from "./commands.js" */
/** @import { MenuEntry } from "./menu.js" */

/** The "more" menu of a saved thing. It renames, copies and deletes by itself. */
export class ItemMenu {
  /**
   * `light` is the light that owns the thing, or for a palette any light. `entries` come first.
   * `onChanged` hears the new name, or `null` after a deletion.
   * @param {Item & {entries?: MenuEntry[], onChanged?: (name: string | null) => void}} options
   */
  constructor({ entries = [], onChanged = () => {}, ...item }) {
    const text = translator(item.hass.language);
    const copy = { icon: "content-copy", label: text("copy_to"), run: () => askToCopy(item) };
    this.node = new Menu(text("more_for", { name: item.name }), () => [
      ...entries,
      { icon: "rename-outline", label: text("rename"), run: () => askToRename(item, onChanged) },
      ...(item.kind === "palette" ? [] : [copy]),
      {
        icon: "delete-outline",
        label: text("delete"),
        danger: true,
        run: () => askToDelete(item, () => onChanged(null)),
      },
    ]).node;
  }
}
