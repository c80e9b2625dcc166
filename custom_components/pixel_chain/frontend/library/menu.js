// A "more" button with a menu, which brings its own styles.

import { element, icon, iconButton, label } from "../dom.js";
import { MENU_STYLES } from "../styles/library.js";

/** @typedef {{icon: string, label: string, run: () => unknown, danger?: boolean}} MenuEntry */

const MARGIN = 8;
const sheet = new CSSStyleSheet();
sheet.replaceSync(MENU_STYLES);

export class Menu {
  node = element("span", { class: "more" });
  #list = element("div", { role: "menu", popover: "" });
  #button = iconButton("dots-vertical", () => {});

  /**
   * @param {string} name
   * @param {() => MenuEntry[]} entries Called at each opening.
   */
  constructor(name, entries) {
    const root = this.node.attachShadow({ mode: "open", delegatesFocus: true });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#button, this.#list);
    label(this.#button, name);
    this.#button.setAttribute("aria-haspopup", "menu");
    this.#button.popoverTargetElement = this.#list;
    this.#button.addEventListener("click", (event) => {
      if (this.#list.matches(":popover-open")) return;
      // Opened here, so that it is placed before it is first drawn.
      event.preventDefault();
      this.#open(entries());
    });
    // The tile around the menu has its own answer to a click.
    this.node.addEventListener("click", (event) => event.stopPropagation());
    this.#list.addEventListener("keydown", (event) => this.#onKey(event));
  }

  /** @param {MenuEntry[]} entries */
  #open(entries) {
    const items = entries.map((entry) => {
      const click = () => {
        this.#list.hidePopover();
        entry.run();
      };
      const attributes = { type: "button", role: "menuitem", class: entry.danger ? "danger" : "" };
      return element("button", { ...attributes, click }, icon(entry.icon), entry.label);
    });
    this.#list.replaceChildren(...items);
    this.#list.showPopover();
    const { right, top, bottom } = this.#button.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = this.#list;
    const fitsBelow = bottom + height + MARGIN <= window.innerHeight;
    this.#list.style.left = `${Math.max(right - width, MARGIN)}px`;
    this.#list.style.top = `${fitsBelow ? bottom : Math.max(top - height, MARGIN)}px`;
    items[0].focus({ preventScroll: true });
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.key === "Tab") this.#list.hidePopover();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const items = [...this.#list.querySelectorAll("button")];
    const at = items.findIndex((item) => item === event.target);
    items.at((at + step) % items.length)?.focus();
  }
}
