// The card: joins Home Assistant's states and the feed into one view for its parts.

import { BLACK } from "./colors.js";
import { EDITOR_TAG, isViewLight, readConfig, viewLights } from "./config.js";
import { element, icon, setText } from "./dom.js";
import { Feed } from "./feed.js";
import { Header } from "./header.js";
import { Painter } from "./painter.js";
import { EffectsPanel } from "./panels/effects.js";
import { PaintPanel } from "./panels/paint.js";
import { PicturesPanel } from "./panels/pictures.js";
import { Segments } from "./segments.js";
import { Strip } from "./strip.js";
import { STYLES } from "./styles.js";
import { Tabs } from "./tabs.js";
import { translator } from "./texts.js";

// In these the last picture stays, greyed, so that the dashboard does not jump.
const PASSING = ["offline", "not_loaded", "not_running"];

export class PixelChainCard extends HTMLElement {
  static async getConfigElement() {
    if (!customElements.get("ha-form")) {
      // Home Assistant loads its form along with the editor of one of its own cards.
      const helpers = await window.loadCardHelpers();
      await helpers.createCardElement({ type: "button" }).constructor.getConfigElement?.();
    }
    return element(EDITOR_TAG);
  }

  static getStubConfig(hass) {
    const length = (entityId) => hass.states[entityId]?.attributes.length ?? 0;
    const [longest] = viewLights(hass).sort((one, other) => length(other) - length(one));
    return { entity: longest ?? "" };
  }

  #hass;
  #config;
  #view;
  #inputs = [];
  #inViewport = false;
  #status = null;
  #light = null;
  #pickedLight = "";
  #pickedTab = "";

  #act = async (action, entityId, fields = {}) => {
    try {
      await this.#hass.callService(...action.split("."), fields, { entity_id: entityId });
      return true;
    } catch {
      // Home Assistant has shown the error. Put the control that was moved back.
      this.#render();
      return false;
    }
  };

  #painter = new Painter(this.#act);
  #header = new Header();
  #message = element("span");
  #notice = element("div", { class: "notice" }, icon("alert-circle-outline"), this.#message);
  #strip = new Strip({
    onStroke: (indexes, erase) => this.#paint(indexes, erase),
    onPick: (index) => this.#pickAt(index + 1),
  });
  #segments = new Segments((light) => this.#pick(light));
  #panels = { paint: new PaintPanel(), effects: new EffectsPanel(), pictures: new PicturesPanel() };
  #tabs = new Tabs(this.#panels, (tab) => {
    this.#pickedTab = tab;
    this.#render();
  });
  #body = element("div", { class: "rows" }, this.#strip.node, this.#segments.node, this.#tabs.node);

  #feed = new Feed({
    onLight: (light) => {
      this.#status = light.status;
      if (light.length) this.#light = light;
      else if (!PASSING.includes(light.status)) this.#light = null;
      this.#render();
    },
    onFrame: (frame) => this.#strip.draw(frame),
  });

  #viewport = new IntersectionObserver((entries) => {
    this.#inViewport = entries.at(-1).isIntersecting;
    this.#follow();
  });

  #follow = () => {
    const visible = this.#inViewport && !document.hidden;
    if (this.#hass) this.#feed.follow(this.#hass, (visible && this.#config?.entity) || null);
  };

  constructor() {
    super();
    const live = element("div", { role: "status" }, this.#notice);
    this.attachShadow({ mode: "open" }).append(
      element("style", {}, STYLES),
      element(
        "ha-card",
        {},
        element("div", { class: "card" }, this.#header.node, live, this.#body),
      ),
    );
  }

  connectedCallback() {
    this.#viewport.observe(this);
    document.addEventListener("visibilitychange", this.#follow);
  }

  disconnectedCallback() {
    this.#viewport.disconnect();
    document.removeEventListener("visibilitychange", this.#follow);
    this.#inViewport = false;
    this.#follow();
  }

  setConfig(config) {
    const earlier = this.#config;
    this.#config = readConfig(config, translator(document.documentElement.lang));
    if (this.#config.entity !== earlier?.entity) {
      this.#status = this.#light = null;
      this.#strip.draw(new Uint8Array(0));
    }
    this.#follow();
    this.#render();
  }

  set hass(hass) {
    this.#hass = hass;
    this.#follow();
    // This runs for every state in the house, thousands of times for one scene.
    const inputs = this.#readInputs();
    if (inputs.some((input, at) => input !== this.#inputs[at])) this.#render();
  }

  get hass() {
    return this.#hass;
  }

  getCardSize() {
    return this.#config?.controls.length ? 8 : 4;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 6, rows: "auto" };
  }

  #readInputs() {
    const { states, language, formatEntityState, formatEntityAttributeValue } = this.#hass;
    const { speed, palette } = this.#view?.target ?? {};
    const segments = (this.#light?.segments ?? []).map(({ light }) => light);
    const entities = [this.#config?.entity, speed, palette, ...segments];
    const formats = [language, formatEntityState, formatEntityAttributeValue];
    return [...formats, ...entities.map((entityId) => states[entityId])];
  }

  #render() {
    if (!this.#hass || !this.#config) return;
    const view = (this.#view = this.#makeView());
    this.#inputs = this.#readInputs();
    const troubled = this.#status !== null && this.#status !== "ready";
    this.#header.update(view);
    this.#notice.hidden = !troubled;
    setText(this.#message, troubled ? view.text(`status_${this.#status}`, this.#config) : "");
    this.#body.hidden = !view.light;
    this.#body.classList.toggle("stale", troubled);
    if (view.light) {
      for (const part of [this.#strip, this.#segments, this.#tabs]) part.update(view);
    }
  }

  #makeView() {
    const hass = this.#hass;
    const config = this.#config;
    const nameOf = (entityId) => hass.states[entityId]?.attributes.friendly_name ?? entityId;
    const light = this.#light ?? (this.#status === null ? placeholder(hass, config.entity) : null);
    const segments = (light && config.controls.includes("segments") ? light.segments : []).map(
      (segment) => ({ ...segment, name: nameOf(segment.light) }),
    );
    const picked = segments.find((segment) => segment.light === this.#pickedLight);
    const target = picked ?? { ...light, light: config.entity, first: 1, last: light?.length };
    const tabs = target.can_control ? config.controls.filter((name) => name in this.#panels) : [];
    const tab = tabs.includes(this.#pickedTab) ? this.#pickedTab : tabs[0];
    const state = this.#status === "forbidden" ? undefined : hass.states[target.light];
    const usable = this.#status === "ready" && target.can_control && state !== undefined;
    return {
      hass,
      config,
      text: translator(hass.language),
      act: this.#act,
      name: config.name || nameOf(config.entity),
      light,
      segments,
      picked,
      // What the controls act on, the picked segment or else the card's light, and its state.
      target,
      state,
      usable,
      tabs,
      tab,
      painting: usable && tab === "paint",
    };
  }

  #paint(indexes, erase) {
    const { light, first, last, reverse } = this.#view.target;
    const positions = indexes
      .map((index) => index + 1)
      .filter((number) => first <= number && number <= last)
      .map((number) => (reverse ? last - number : number - first) + 1);
    this.#painter.paint(light, positions, erase ? { color: BLACK } : this.#panels.paint.brush);
  }

  #pick(light) {
    this.#pickedLight = light;
    this.#render();
  }

  /** Pick the narrowest segment at a place, or the whole chain on a second tap. */
  #pickAt(number) {
    const [narrowest] = this.#view.segments
      .filter(({ first, last }) => first <= number && number <= last)
      .sort((one, other) => one.last - one.first - (other.last - other.first));
    this.#pick(narrowest && narrowest.light !== this.#pickedLight ? narrowest.light : "");
  }
}

/** Stands in until the card is first seen, so that it already has about its height. */
function placeholder(hass, entityId) {
  const length = hass.states[entityId]?.attributes.length;
  if (!Number.isInteger(length) || !isViewLight(hass, entityId)) return null;
  return { length, kind: "group", dimmer: false, can_control: true, segments: [], palettes: {} };
}
