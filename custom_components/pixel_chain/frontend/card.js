// The card: follows a light, hands one view of it to its parts, and carries out their actions.

import { Catalogs } from "./catalog.js";
import { BLACK } from "./colors.js";
import { EDITOR_TAG, readConfig, viewLights } from "./config.js";
import { element, fire } from "./dom.js";
import { Feed } from "./feed.js";
import { loadForm } from "./form.js";
import { Header } from "./header.js";
import { History, listenForHistory } from "./history.js";
import { Notices } from "./notices.js";
import { Painter } from "./painter.js";
import { EffectsPanel } from "./panels/effects.js";
import { ImagePanel } from "./panels/image.js";
import { PaintPanel } from "./panels/paint.js";
import { PicturesPanel } from "./panels/pictures.js";
import { PlaylistsPanel } from "./panels/playlists.js";
import { TextPanel } from "./panels/text.js";
import { Segments } from "./segments.js";
import { positionIn } from "./shape.js";
import { Strip } from "./strip.js";
import { LIGHT_STYLES } from "./styles.js";
import { Tabs } from "./tabs.js";
import { explain, translator } from "./texts.js";
import { makeView, States } from "./view.js";

// In these the last picture stays, greyed, so that the dashboard does not jump.
const PASSING = ["offline", "not_loaded", "not_running"];

export class PixelChainCard extends HTMLElement {
  static async getConfigElement() {
    await loadForm();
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
  #states = new States();
  #told = null;
  #laidOut = null;
  #catalogs = new Catalogs(() => this.#render());
  #pickedLight = "";
  #pickedTab = "";

  #act = async (action, entityId, fields = {}) => {
    try {
      const target = entityId ? { entity_id: entityId } : undefined;
      await this.#hass.callService(...action.split("."), fields, target);
      return true;
    } catch {
      // Home Assistant has shown the error.
      return false;
    }
  };

  /** Resolve to an action's answer for a light, or to nothing if it fails. */
  #ask = async (action, entityId, fields) => {
    const call = [...action.split("."), fields, { entity_id: entityId }];
    const [showErrors, wantsAnswer] = [true, true];
    const result = await this.#hass.callService(...call, showErrors, wantsAnswer).catch(() => null);
    return result?.response[entityId];
  };

  /** Make a change, and resolve to the words of its error, or to "". */
  #attempt = async (action, entityId, fields) => {
    const showErrors = false;
    const call = [...action.split("."), fields, { entity_id: entityId }, showErrors];
    const work = () => this.#hass.callService(...call).then(() => true);
    return this.#history.change(entityId, work).then(
      () => "",
      (error) => explain(this.#hass, error),
    );
  };

  #history = new History({
    act: this.#act,
    isUsable: () => this.#view.usable,
    stateOf: (light) => this.#hass.states[light],
    onChange: () => this.#render(),
    onForgotten: () => fire(this, "hass-notification", { message: this.#view.text("forgotten") }),
  });
  #painter = new Painter(this.#history, this.#act);
  #header = new Header(this.#history);
  #notices = new Notices();
  #strip = new Strip({
    onStroke: (indexes, erase) => this.#paint(indexes, erase),
    onPick: (index) => this.#pickAt(index),
  });
  #segments = new Segments((light) => this.#pick(light));
  #panels = {
    paint: new PaintPanel(),
    effects: new EffectsPanel(),
    text: new TextPanel(),
    image: new ImagePanel(),
    pictures: new PicturesPanel(),
    playlists: new PlaylistsPanel(),
  };
  #tabs = new Tabs(this.#panels, (tab) => {
    this.#pickedTab = tab;
    this.#render();
  });
  #body = element("div", { class: "rows" }, this.#strip.node, this.#segments.node, this.#tabs.node);

  #feed = new Feed({
    onLight: (light) => {
      this.#told = light;
      if (light.length) this.#laidOut = light;
      else if (!PASSING.includes(light.status)) this.#laidOut = null;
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
    // It takes the focus of any click, so that Ctrl-Z reaches it.
    const card = element(
      "div",
      { class: "card", tabindex: -1 },
      this.#header.node,
      this.#notices.node,
      this.#body,
    );
    listenForHistory(card, this.#history);
    this.attachShadow({ mode: "open" }).append(
      element("style", {}, LIGHT_STYLES),
      element("ha-card", {}, card),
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
      this.#told = this.#laidOut = null;
      this.#history.clear();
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
    const { speed, size, palette } = this.#view?.target ?? {};
    const { chain, segments = [] } = this.#laidOut ?? {};
    const lights = [this.#config?.entity, chain, ...segments.map(({ light }) => light)];
    const formats = [language, formatEntityState, formatEntityAttributeValue];
    return [...formats, ...[...lights, speed, size, palette].map((entityId) => states[entityId])];
  }

  #render() {
    if (!this.#hass || !this.#config) return;
    const view = (this.#view = this.#makeView());
    this.#inputs = this.#readInputs();
    this.#header.update(view);
    this.#notices.update(view);
    this.#body.hidden = !view.light;
    this.#body.classList.toggle("stale", view.troubled);
    if (view.light) {
      for (const part of [this.#strip, this.#segments, this.#tabs]) part.update(view);
    }
    if (this.#told?.length && view.tabs.length) this.#catalogs.load(this.#hass, view.target);
  }

  #makeView() {
    const view = makeView({
      hass: this.#hass,
      config: this.#config,
      states: this.#states,
      told: this.#told,
      laidOut: this.#laidOut,
      pickedLight: this.#pickedLight,
      pickedTab: this.#pickedTab,
    });
    const { target } = view;
    const act = (action, fields, entity = "light") => this.#act(action, target[entity], fields);
    return {
      ...view,
      catalog: this.#catalogs.of(target),
      pick: (light) => this.#pick(light),
      ask: (action, fields) => this.#ask(action, target.light, fields),
      attempt: (action, fields) => this.#attempt(action, target.light, fields),
      // Both act on the target's light, or another of its entities. A change can be undone.
      act,
      change: (...call) => this.#history.change(target.light, () => act(...call)),
    };
  }

  #paint(indexes, erase) {
    const { light, ranges } = this.#view.target;
    const positions = indexes.map((index) => positionIn(ranges, index)).filter(Boolean);
    this.#painter.paint(light, positions, erase ? { color: BLACK } : this.#panels.paint.brush);
  }

  #pick(light) {
    this.#pickedLight = light;
    this.#render();
  }

  /** Pick the narrowest segment at a place, or the whole chain on a second tap. */
  #pickAt(index) {
    const [narrowest] = this.#view.segments
      .filter(({ ranges }) => positionIn(ranges, index))
      .sort((one, other) => one.length - other.length);
    this.#pick(narrowest && narrowest.light !== this.#pickedLight ? narrowest.light : "");
  }
}
