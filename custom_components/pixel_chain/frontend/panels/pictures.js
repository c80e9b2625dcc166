// The light's saved pictures: save one, and show, edit or schedule it.

import { PICTURE_PREFIX } from "../catalog.js";
import { DOMAIN, MAX_NAME_LENGTH } from "../config.js";
import { Question } from "../controls/question.js";
import { element, fill, icon, setText } from "../dom.js";
import { ItemMenu } from "../library/item-menu.js";
import { PictureEditor } from "../pictures/editor.js";
import { pictureIn, Saved } from "../pictures/saved.js";
import { scheduleLook } from "../studio/automations.js";
import { fold } from "../texts.js";

/** @import { Item } from "../pictures/saved.js" */
/** @import { View } from "../types.js" */

export class PicturesPanel {
  icon = "image-multiple";
  #name = element("input", { type: "text", maxlength: MAX_NAME_LENGTH, autocomplete: "off" });
  #save = element("button", { class: "button" });
  #form = element("form", { class: "line" }, this.#name, this.#save);
  #question = new Question();
  #done = element("div", { class: "just-saved", role: "status" });
  #none = element("p", { class: "empty" });
  #own = element("ul", { class: "pictures" });
  #chainTitle = element("div", { class: "heading label" });
  #chains = element("ul", { class: "pictures" });
  #chainRow = element("div", {}, this.#chainTitle, this.#chains);
  #overview = element(
    "div",
    { class: "rows shelf", tabindex: -1 },
    this.#form,
    this.#question.node,
    this.#done,
    this.#none,
    this.#own,
    this.#chainRow,
  );
  #editor = new PictureEditor((name) => {
    this.#justSaved = name ?? "";
    this.#refresh();
    this.#overview.focus({ preventScroll: true });
  });
  node = element("div", {}, this.#overview, this.#editor.node);
  #saved = new Saved(this.node, () => this.#refresh());
  /** @type {View | undefined} */
  #view;
  #justSaved = "";

  constructor() {
    this.#name.addEventListener("input", () => {
      this.#question.close();
      this.#refresh();
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      const view = this.#view;
      if (!view) return;
      const name = this.#ownNamed(this.#name.value);
      const save = () => this.#saveLook(view);
      if (!name) save();
      else this.#question.ask(view.text, view.text("replace_question", { name }), "replace", save);
    });
  }

  get history() {
    return this.#editor.isOpen ? this.#editor : undefined;
  }

  /** @param {View} view */
  update(view) {
    if (view.target.light !== this.#view?.target.light) {
      this.#question.close();
      this.#justSaved = "";
    }
    const { text, light, nameOf } = (this.#view = view);
    this.#saved.update(view);
    this.#editor.update(view);
    this.#overview.hidden = this.#editor.isOpen;

    this.#name.placeholder = text("look_name");
    this.#name.setAttribute("aria-label", text("look_name"));
    setText(this.#save, text(this.#ownNamed(this.#name.value) ? "replace" : "save"));
    this.#save.disabled = !fold(this.#name.value);
    this.#showJustSaved(view);

    const pictures = this.#saved.shelves?.pictures;
    const chains = pictures?.filter(({ own }) => !own) ?? [];
    this.#list(view, this.#own, pictures?.filter(({ own }) => own) ?? []);
    this.#list(view, this.#chains, chains);
    this.#chainRow.hidden = chains.length === 0;
    setText(this.#chainTitle, text("pictures_of", { name: nameOf(light.chain ?? "") }));
    this.#none.hidden = pictures?.length !== 0;
    setText(this.#none, text("no_pictures"));
  }

  #refresh() {
    if (this.#view) this.update(this.#view);
  }

  get #ownNames() {
    const pictures = this.#saved.shelves?.pictures;
    if (pictures) return pictures.filter(({ own }) => own).map(({ name }) => name);
    // Until they have been read, the light's effects tell which names are taken.
    return (this.#view?.state?.attributes.effect_list ?? []).flatMap(
      (each) => pictureIn(each) ?? [],
    );
  }

  /** @param {string} typed */
  #ownNamed(typed) {
    return this.#ownNames.find((name) => fold(name) === fold(typed));
  }

  /** @param {View} view */
  #showJustSaved(view) {
    const { text, hass } = view;
    const name = this.#ownNamed(this.#justSaved);
    this.#done.hidden = !name;
    fill(this.#done, [name, text("schedule")], () => {
      if (!name) return [];
      const words = element("span", {}, text("picture_saved", { name }));
      const click = () => this.#schedule(view, name);
      const schedule = element("button", { class: "button", click }, text("schedule"));
      return [icon("check-circle"), words, ...(hass.user?.is_admin ? [schedule] : [])];
    });
  }

  /**
   * @param {View} view
   * @param {HTMLElement} node
   * @param {Item[]} pictures
   */
  #list(view, node, pictures) {
    const { text, state, target } = view;
    // The newest come first, beside the form that saved them.
    const shown = pictures.toReversed();
    node.hidden = shown.length === 0;
    fill(node, [text("edit"), target.light, target.map?.kind, shown], () =>
      shown.map((picture) => this.#tile(view, picture)),
    );
    node.querySelectorAll(".recall").forEach((button, at) => {
      button.setAttribute("aria-current", String(shown[at].name === state?.attributes.picture));
    });
  }

  /**
   * @param {View} view
   * @param {Item} picture
   */
  #tile(view, { name, own }) {
    const { hass, text, target } = view;
    const click = () => view.change("light.turn_on", { effect: PICTURE_PREFIX + name });
    const recall = element(
      "button",
      { class: "recall", title: name, click },
      this.#saved.portrait(name),
      element("span", { class: "mark" }, icon("check")),
      element("span", { class: "words" }, name),
    );
    if (!own) return element("li", {}, recall);
    const entries = [{ icon: "pencil-outline", label: text("edit"), run: () => this.#edit(name) }];
    if (hass.user?.is_admin) {
      const run = async () => this.#schedule(view, name);
      entries.push({ icon: "calendar-clock", label: text("schedule"), run });
    }
    const menu = new ItemMenu({ hass, light: target.light, kind: "picture", name, entries });
    return element("li", {}, recall, menu.node);
  }

  /**
   * @param {View} view
   * @param {string} name
   */
  #schedule({ hass, target }, name) {
    scheduleLook(this.#view?.hass ?? hass, this.node, target.light, PICTURE_PREFIX + name);
  }

  /** @param {string} name */
  async #edit(name) {
    const [view, names] = [this.#view, this.#ownNames];
    const picture = await view?.ask(`${DOMAIN}.get_picture`, { name });
    if (!view || !picture) return;
    this.#editor.open(view, picture, names);
    this.#refresh();
  }

  /** @param {View} view */
  async #saveLook(view) {
    const name = this.#name.value;
    if (!(await view.act(`${DOMAIN}.save_picture`, { name }))) return;
    this.#name.value = "";
    this.#justSaved = name;
    this.#refresh();
  }
}
