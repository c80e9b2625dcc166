// Shows one tab at a time, with a row of buttons to pick it.

import { element, fill, icon } from "./dom.js";

/** @import { Tab, View } from "./types.js" */

export class Tabs {
  #list = element("div", { class: "tabs", role: "tablist" });
  #body = element("fieldset", { class: "panel" });
  #scroller = element("div", { class: "scroller" }, this.#body);
  node = element("div", { class: "tools" }, this.#list, this.#scroller);
  #panels;
  #onPick;
  /** @type {string[]} */
  #names = [];
  /** @type {{panel: Tab, view: View} | undefined} */
  #shown;

  /**
   * @param {Record<string, Tab>} panels
   * @param {(name: string) => void} onPick
   */
  constructor(panels, onPick) {
    this.#panels = panels;
    this.#onPick = onPick;
    // A tab sends the user on to the first field of another.
    this.#body.addEventListener("open-tab", (event) => {
      onPick(/** @type {CustomEvent<string>} */ (event).detail);
      this.#body.querySelector("input")?.focus();
    });
  }

  /** @param {View} view */
  update(view) {
    const { text, tabs, tab, usable } = view;
    this.node.hidden = !tab;
    if (!tab) return this.leave();
    const panel = this.#panels[tab];
    if (panel !== this.#shown?.panel) this.leave();
    this.#shown = { panel, view };
    this.#updateList(view);
    this.#body.role = tabs.length < 2 ? "group" : "tabpanel";
    this.#body.ariaLabel = text(tab);
    this.#body.disabled = !usable && !panel.worksUnplugged;
    fill(this.#body, tab, () => {
      this.#scroller.scrollTop = 0;
      return [panel.node];
    });
    panel.update(view);
  }

  /** Tell the shown tab that it is out of sight. */
  leave() {
    const shown = this.#shown;
    this.#shown = undefined;
    shown?.panel.leave?.(shown.view);
  }

  /** @param {View} view */
  #updateList({ text, tabs, tab }) {
    this.#names = tabs;
    this.#list.hidden = tabs.length < 2;
    const words = tabs.map((name) => text(name));
    fill(this.#list, words, () => tabs.map((name, at) => this.#button(name, words[at])));
    this.#list.querySelectorAll("button").forEach((button, at) => {
      button.ariaSelected = String(tabs[at] === tab);
      button.tabIndex = tabs[at] === tab ? 0 : -1;
    });
  }

  /**
   * @param {string} name
   * @param {string} words
   */
  #button(name, words) {
    const click = () => this.#onPick(name);
    const keydown = (/** @type {KeyboardEvent} */ event) => this.#onKey(event, name);
    return element(
      "button",
      { role: "tab", title: words, click, keydown },
      icon(this.#panels[name].icon),
      element("span", { class: "words" }, words),
    );
  }

  /**
   * @param {KeyboardEvent} event
   * @param {string} name The tab that has the focus.
   */
  #onKey(event, name) {
    const count = this.#names.length;
    const at = this.#names.indexOf(name);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const wrapped = (next + count) % count;
    this.#onPick(this.#names[wrapped]);
    this.#list.querySelectorAll("button")[wrapped].focus();
  }
}
