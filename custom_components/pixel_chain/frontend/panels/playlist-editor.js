// Makes and changes a playlist: its entries in order, and their timing.

import { effectsOf, PICTURE_PREFIX, savedNames, thumbnail } from "../catalog.js";
import { EffectBrowser } from "../controls/browser.js";
import { Draft } from "../controls/draft.js";
import { element, fill, icon, iconButton, label, setText } from "../dom.js";

const MAX_ENTRIES = 100;
const MAX_SECONDS = 86_400;
const PICTURE_ICON = "image";

export const NEW_PLAYLIST = { name: "", entries: [], seconds: 60, transition: 2, shuffle: false };

export class PlaylistEditor {
  #list = element("ol", { class: "list entries" });
  #addTitle = element("div", { class: "heading label", role: "status" });
  #browser = new EffectBrowser((entry) => this.#add(entry));
  #inputs = {
    seconds: secondsInput(1),
    transition: secondsInput(0),
    shuffle: element("input", { type: "checkbox" }),
  };
  #labels = { seconds: element("span"), transition: element("span"), shuffle: element("span") };
  #draft;
  #view;
  #entries = [];
  // The editor has no field for the number of rounds, and hands it back as it came.
  #times;

  /** `onClose` takes the name under which the playlist was saved, if it was. */
  constructor(onClose) {
    const { seconds, transition, shuffle } = this.#inputs;
    const timing = Object.entries(this.#inputs).map(([field, input]) =>
      element("label", { class: "field" }, this.#labels[field], input),
    );
    this.#draft = new Draft("playlist", {
      // The entries lie below the browser, which so stays under the finger as they grow.
      node: element(
        "div",
        { class: "rows" },
        element("div", {}, this.#addTitle, this.#browser.node),
        this.#list,
        element("div", {}, ...timing),
      ),
      fields: () => ({
        entries: this.#entries,
        seconds: seconds.valueAsNumber,
        transition: transition.valueAsNumber,
        shuffle: shuffle.checked,
        times: this.#times,
      }),
      isComplete: () => this.#entries.length > 0,
      onClose,
    });
  }

  get node() {
    return this.#draft.node;
  }

  get isOpen() {
    return this.#draft.isOpen;
  }

  open(view, { name, entries, seconds, transition, shuffle, times }, names) {
    this.#view = view;
    this.#entries = entries;
    this.#times = times;
    this.#inputs.seconds.value = seconds;
    this.#inputs.transition.value = transition;
    this.#inputs.shuffle.checked = shuffle;
    this.#draft.open(view, name, names);
    for (const [field, node] of Object.entries(this.#labels)) {
      setText(node, view.text(`playlist_${field}`));
    }
    const { own, chains } = savedNames(view, PICTURE_PREFIX);
    const offered = [...own, ...chains].map((picture) => PICTURE_PREFIX + picture);
    const choices = [...offered, ...effectsOf(view.state)].map((value) => ({
      value,
      name: this.#nameOf(value),
      icon: PICTURE_ICON,
    }));
    this.#browser.update(view, choices, null);
    this.#show(entries);
  }

  #nameOf(entry) {
    const isPicture = entry.startsWith(PICTURE_PREFIX);
    return isPicture ? entry.slice(PICTURE_PREFIX.length) : this.#view.effectName(entry);
  }

  #add(entry) {
    if (this.#entries.length === MAX_ENTRIES) return;
    this.#show([...this.#entries, entry]);
    this.#list.scrollTop = this.#list.scrollHeight;
  }

  #move(from, by) {
    const [entries, to] = [this.#entries, from + by];
    if (!entries[to]) return;
    this.#show(entries.with(to, entries[from]).with(from, entries[to]));
    this.#list.children[to].querySelectorAll("button")[by < 0 ? 0 : 1].focus();
  }

  #show(entries) {
    const { text } = this.#view;
    this.#entries = entries;
    const counts = { count: entries.length, max: MAX_ENTRIES };
    setText(this.#addTitle, text(entries.length ? "entries_added" : "add_entries", counts));
    this.#list.hidden = entries.length === 0;
    fill(this.#list, entries, () => entries.map((entry, at) => this.#row(entry, at)));
    this.#draft.refresh();
  }

  #row(entry, at) {
    const { text, catalog } = this.#view;
    const effect = entry.effect ?? entry;
    const name = this.#nameOf(effect);
    const button = (symbol, words, possible, click) => {
      const node = iconButton(symbol, click);
      label(node, `${words}: ${name}`);
      node.setAttribute("aria-disabled", !possible);
      return node;
    };
    return element(
      "li",
      {},
      thumbnail(catalog[effect], icon(PICTURE_ICON)),
      element("span", { class: "words" }, name),
      button("arrow-up", text("move_earlier"), at > 0, () => this.#move(at, -1)),
      button("arrow-down", text("move_later"), at < this.#entries.length - 1, () =>
        this.#move(at, 1),
      ),
      button("close", text("remove"), true, () => this.#show(this.#entries.toSpliced(at, 1))),
    );
  }
}

function secondsInput(min) {
  return element("input", { type: "number", min, max: MAX_SECONDS, step: "any", required: "" });
}
