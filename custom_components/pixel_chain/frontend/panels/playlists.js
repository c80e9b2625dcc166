// The light's playlists: start and stop them, and open their editor.

import { NO_EFFECT, PLAYLIST_PREFIX } from "../catalog.js";
import { DOMAIN } from "../config.js";
import { element, fill, icon, label, setText } from "../dom.js";
import { ItemMenu } from "../library/item-menu.js";
import { duration, firstShown } from "../pictures/entries.js";
import { Saved } from "../pictures/saved.js";
import { scheduleLook } from "../studio/automations.js";
import { NEW_PLAYLIST, PlaylistEditor } from "./playlist-editor.js";

/** @import { Playlist } from "../pictures/saved.js" */
/** @import { View } from "../types.js" */

// Within this time a second tap is part of a double tap.
const DOUBLE_TAP_MS = 600;
const MOST_THUMBNAILS = 6;

export class PlaylistsPanel {
  icon = "playlist-play";
  #none = element("p", { class: "empty" });
  #list = element("ul", { class: "playlists" });
  #new = element("button", { class: "button", click: () => this.#edit() });
  #overview = element(
    "div",
    { class: "rows" },
    this.#none,
    this.#list,
    element("div", { class: "buttons" }, this.#new),
  );
  node = element("div", {}, this.#overview);
  #saved = new Saved(this.node, () => this.#refresh());
  #editor = new PlaylistEditor(() => {
    this.#refresh();
    this.#new.focus();
  });
  /** @type {View | undefined} */
  #view;
  #lastTap = { name: "", time: -Infinity };

  constructor() {
    this.node.append(this.#editor.node);
  }

  /** @param {View} view */
  update(view) {
    const { text, state, target } = (this.#view = view);
    this.#saved.update(view);
    this.#editor.update(view);
    this.#overview.hidden = this.#editor.isOpen;
    const playlists = this.#saved.shelves?.playlists;
    this.#none.hidden = playlists?.length !== 0;
    this.#list.hidden = !playlists?.length;
    setText(this.#none, text("no_playlists"));
    setText(this.#new, text("new_playlist"));
    const names = (playlists ?? []).map(({ name, own }) => ({ name, own }));
    fill(this.#list, [text("edit"), target.light, names], () =>
      names.map((each) => this.#row(view, each)),
    );
    playlists?.forEach((playlist, at) => {
      const plays = state?.attributes.effect === PLAYLIST_PREFIX + playlist.name;
      this.#fillRow(view, this.#list.children[at], playlist, plays ? (target.entry ?? 0) : null);
    });
  }

  #refresh() {
    if (this.#view) this.update(this.#view);
  }

  /**
   * @param {View} view
   * @param {{name: string, own: boolean}} playlist
   */
  #row({ hass, text, target }, { name, own }) {
    const play = element("button", { class: "play", click: () => this.#toggle(name) });
    const row = element("li", {}, play, element("div", { class: "sequence" }));
    const entries = [{ icon: "pencil-outline", label: text("edit"), run: () => this.#edit(name) }];
    if (hass.user?.is_admin) {
      const run = async () => scheduleLook(hass, this.node, target.light, PLAYLIST_PREFIX + name);
      entries.push({ icon: "calendar-clock", label: text("schedule"), run });
    }
    const item = { hass, light: target.light, name, entries };
    if (own) play.after(new ItemMenu({ ...item, kind: "playlist" }).node);
    return row;
  }

  /**
   * @param {View} view
   * @param {Element} row
   * @param {Playlist} playlist
   * @param {number | null} playing The number of the entry that shows, from 0.
   */
  #fillRow(view, row, { name, entries }, playing) {
    const { text, hass, catalog } = view;
    const [play, sequence] = /** @type {HTMLElement[]} */ ([row.firstChild, row.lastChild]);
    const described = entries.map(({ effect }) => this.#saved.describe(view, effect));
    const [count, lost] = [entries.length, described.filter((each) => each.lost).length];
    const seconds = entries.reduce((sum, entry) => sum + entry.seconds, 0);
    const now = playing === null ? undefined : described[playing];
    const detail = now
      ? text("playing_entry", { name: now.name, number: Number(playing) + 1, count })
      : text("playlist_length", { time: duration(seconds, hass.language) });
    const warning = lost
      ? [element("span", { class: "lost" }, text("lost_entries", { lost }))]
      : [];
    row.setAttribute("aria-current", String(playing !== null));
    label(play, text(playing === null ? "play_name" : "stop_name", { name }));
    fill(play, [playing, detail, lost], () => [
      element("span", { class: "round" }, icon(playing === null ? "play" : "stop")),
      element(
        "span",
        { class: "item-titles" },
        element("span", { class: "words" }, name),
        element("small", {}, detail, ...warning),
      ),
    ]);
    const first = firstShown(count, playing, MOST_THUMBNAILS);
    const shown = entries.slice(first, first + MOST_THUMBNAILS);
    fill(sequence, [shown, described, Object.keys(catalog).length], () =>
      shown.map(({ effect }, at) => {
        const node = this.#saved.entryThumbnail(view, effect);
        node.title = described[first + at].name;
        return node;
      }),
    );
    [...sequence.children].forEach((node, at) => {
      node.setAttribute("aria-current", String(first + at === playing));
    });
  }

  /** @param {string} name */
  #toggle(name) {
    const [last, time] = [this.#lastTap, performance.now()];
    if (name === last.name && time - last.time < DOUBLE_TAP_MS) return;
    this.#lastTap = { name, time };
    const plays = this.#view?.state?.attributes.effect === PLAYLIST_PREFIX + name;
    this.#view?.change("light.turn_on", { effect: plays ? NO_EFFECT : PLAYLIST_PREFIX + name });
  }

  /** @param {string} [name] Without one, a new playlist is begun. */
  async #edit(name) {
    const view = this.#view;
    const playlist = name ? await view?.ask(`${DOMAIN}.get_playlist`, { name }) : NEW_PLAYLIST;
    if (!view || !playlist) return;
    this.#editor.open(view, playlist);
    this.#refresh();
  }
}
