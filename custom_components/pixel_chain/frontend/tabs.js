// Shows one panel at a time, under a row of tabs.

import { element, fill, icon } from "./dom.js";

export class Tabs {
  #list = element("div", { class: "tabs", role: "tablist" });
  #body = element("fieldset", { class: "panel" });
  node = element("div", { class: "tools" }, this.#list, this.#body);
  #panels;
  #onPick;
  #names = [];

  /** `panels` holds, by name, objects with `icon`, `node` and `update(view)`. */
  constructor(panels, onPick) {
    this.#panels = panels;
    this.#onPick = onPick;
    this.#list.addEventListener("keydown", (event) => this.#onKey(event));
  }

  update(view) {
    const { text, tabs, tab, usable } = view;
    this.#names = tabs;
    this.node.hidden = !tab;
    if (!tab) return;
    this.#list.hidden = tabs.length < 2;
    fill(
      this.#list,
      tabs.map((name) => text(name)),
      () =>
        tabs.map((name) =>
          element(
            "button",
            { role: "tab", click: () => this.#onPick(name) },
            icon(this.#panels[name].icon),
            text(name),
          ),
        ),
    );
    tabs.forEach((name, at) => {
      this.#list.children[at].setAttribute("aria-selected", name === tab);
      this.#list.children[at].tabIndex = name === tab ? 0 : -1;
    });
    this.#body.setAttribute("role", tabs.length < 2 ? "group" : "tabpanel");
    this.#body.setAttribute("aria-label", text(tab));
    this.#body.disabled = !usable;
    fill(this.#body, tab, () => [this.#panels[tab].node]);
    this.#panels[tab].update(view);
  }

  #onKey(event) {
    const count = this.#names.length;
    const at = [...this.#list.children].indexOf(event.target);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.#onPick(this.#names.at(next % count));
    [...this.#list.children].at(next % count).focus();
  }
}
