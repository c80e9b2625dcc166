// <pixel-chain-light>: follows a light, and hands one view of it to the header, preview and tabs.

import { loaderText, readConfig } from "./config.js";
import { element, fire } from "./dom.js";
import { Feed } from "./feed.js";
import { Brightness, Header } from "./header.js";
import { listenForHistory } from "./history.js";
import { Notices } from "./notices.js";
import { Notifications } from "./notifications.js";
import { EffectsPanel } from "./panels/effects.js";
import { FollowPanel } from "./panels/follow.js";
import { ImagePanel } from "./panels/image.js";
import { PaintPanel } from "./panels/paint.js";
import { PicturesPanel } from "./panels/pictures.js";
import { PlaylistsPanel } from "./panels/playlists.js";
import { TextPanel } from "./panels/text.js";
import { Segments } from "./segments.js";
import { catalogs, storeOf } from "./store.js";
import { Strip } from "./strip.js";
import { LIGHT_STYLES } from "./styles.js";
import { Tabs } from "./tabs.js";
import { isTall, makeView, segmentAt } from "./view.js";

/** @import { LightStore } from "./store.js" */
/** @import { Act, AnyView, Config, Description, Hass, Tab, View } from "./types.js" */

export const LIGHT_TAG = "pixel-chain-light";

/**
 * Give it `hass`, and `entity` or a card's `config`. With the attribute `layout="studio"` it
 * fills its box, which needs a height. The slots `start` and `end` lie at the header's ends.
 * It fires `tab-changed` when the user picks a tab.
 */
export class PixelChainLight extends HTMLElement {
  /** @type {Hass | undefined} */
  #hass;
  /** @type {Config | undefined} */
  #config;
  /** @type {Workbench | undefined} */
  #bench;
  /** @type {Record<string, Tab>} */
  #extraTabs = {};
  #tab = "";
  #inViewport = false;
  #root = this.attachShadow({ mode: "open" });

  #viewport = new IntersectionObserver((entries) => {
    this.#inViewport = entries[entries.length - 1].isIntersecting;
    this.#update();
  });

  connectedCallback() {
    this.#viewport.observe(this);
    document.addEventListener("visibilitychange", this.#update);
    this.#update();
  }

  disconnectedCallback() {
    this.#viewport.disconnect();
    document.removeEventListener("visibilitychange", this.#update);
    this.#inViewport = false;
    this.#bench?.rest();
  }

  set hass(hass) {
    this.#hass = hass;
    this.#update();
  }

  get hass() {
    return this.#hass;
  }

  set config(config) {
    if (config?.entity !== this.#config?.entity) this.#dropBench();
    this.#config = config;
    this.#update();
  }

  get config() {
    return this.#config;
  }

  /** The light to show, with the card's default options. */
  set entity(entity) {
    if (entity !== this.entity) this.config = readConfig({ entity }, loaderText);
  }

  get entity() {
    return this.#config?.entity;
  }

  /** Tabs to show after the light's own, by name. Set them once. */
  set extraTabs(tabs) {
    this.#dropBench();
    this.#extraTabs = tabs;
    this.#update();
  }

  get extraTabs() {
    return this.#extraTabs;
  }

  /** The picked tab's name. While the light has no such tab, it shows its first. */
  set tab(tab) {
    this.#tab = tab;
    this.#update();
  }

  get tab() {
    return this.#tab;
  }

  #dropBench() {
    this.#bench?.rest();
    this.#bench = undefined;
  }

  #update = () => {
    const [hass, config] = [this.#hass, this.#config];
    if (!hass || !config || !this.isConnected) return;
    if (!this.#bench) {
      this.#bench = new Workbench(storeOf(hass, config.entity), this.#extraTabs, (tab) => {
        this.tab = tab;
        fire(this, "tab-changed", { tab });
      });
      this.#root.replaceChildren(element("style", {}, LIGHT_STYLES), this.#bench.node);
    }
    const layout = this.getAttribute("layout") === "studio" ? "studio" : "card";
    const visible = this.#inViewport && !document.hidden;
    this.#bench.show(hass, { config, layout, pickedTab: this.#tab }, visible);
  };
}

/** @typedef {{config: Config, layout: "card" | "studio", pickedTab: string}} Setting */

/** The parts that show one light. Another light gets new ones, so that no draft carries over. */
class Workbench {
  #store;
  #extraTabs;
  #header;
  #tabs;
  /** @type {Setting | undefined} */
  #setting;
  /** @type {AnyView | undefined} */
  #view;
  /** @type {unknown[]} */
  #inputs = [];
  #pickedLight = "";

  #notices = new Notices();
  #brightness = new Brightness();
  #notifications = new Notifications();
  #strip = new Strip({ onPick: (index) => this.#pickAt(index) });
  #segments = new Segments((light) => this.#pick(light));
  /** @type {Record<string, Tab>} */
  #panels = {
    paint: new PaintPanel(),
    effects: new EffectsPanel(),
    text: new TextPanel(),
    image: new ImagePanel(),
    follow: new FollowPanel(),
    pictures: new PicturesPanel(),
    playlists: new PlaylistsPanel(),
  };
  #stage = element(
    "div",
    { class: "stage" },
    this.#strip.node,
    element("div", { class: "at-hand" }, this.#segments.node, this.#brightness.node),
    this.#notifications.node,
  );
  #feed = new Feed({
    onLight: (/** @type {Description} */ description) => this.#store.describe(description),
    onFrame: (frame) => this.#strip.draw(frame),
  });

  /**
   * @param {LightStore} store
   * @param {Record<string, Tab>} extraTabs
   * @param {(tab: string) => void} pickTab
   */
  constructor(store, extraTabs, pickTab) {
    this.#store = store;
    this.#extraTabs = extraTabs;
    this.#header = new Header(this.#history);
    this.#tabs = new Tabs({ ...this.#panels, ...extraTabs }, pickTab);
    // It takes the focus of any click, so that Ctrl-Z reaches it.
    this.node = element(
      "div",
      { class: "card", tabindex: -1 },
      this.#header.node,
      this.#notices.node,
      element("div", { class: "bench" }, this.#stage, this.#tabs.node),
    );
    listenForHistory(this.node, this.#history);
    this.node.addEventListener("draft-changed", () => {
      if (this.#view) this.#header.update(this.#view);
    });
  }

  /** @returns {Tab | undefined} */
  get #shownTab() {
    const name = this.#view?.tab ?? "";
    return this.#extraTabs[name] ?? this.#panels[name];
  }

  #history = () => this.#shownTab?.history ?? this.#store.history;

  /**
   * @param {Hass} hass
   * @param {Setting} setting
   * @param {boolean} visible
   */
  show(hass, setting, visible) {
    this.#store.hass = hass;
    this.#setting = setting;
    this.#store.watchers.add(this.#render);
    this.#feed.follow(hass, visible ? setting.config.entity : null);
    // This runs for every state in the house, thousands of times for one scene.
    const inputs = this.#readInputs(setting);
    if (inputs.some((input, at) => input !== this.#inputs[at])) this.#render();
  }

  /** Stop following the light, until the next `show`. */
  rest() {
    this.#store.watchers.delete(this.#render);
    this.#feed.follow(this.#store.hass, null);
    this.#tabs.leave();
    this.#inputs = [];
  }

  /** @param {Setting} setting */
  #readInputs({ config, layout, pickedTab }) {
    const { states, language, formatEntityState, formatEntityAttributeValue } = this.#store.hass;
    const { services } = this.#store.hass;
    const { speed, size, palette, display, notifications = [] } = this.#view?.target ?? {};
    const awaited = notifications.flatMap(({ fields }) => (fields ? String(fields.source) : []));
    if (display?.gauge) awaited.push(String(display.gauge.source));
    const { chain, segments = [] } = this.#store.laidOut ?? {};
    const lights = [config.entity, chain, ...segments.map(({ light }) => light)];
    return [
      ...[config, layout, pickedTab, services],
      ...[language, formatEntityState, formatEntityAttributeValue],
      ...[...lights, speed, size, palette, ...awaited].map(
        (entityId) => entityId && states[entityId],
      ),
    ];
  }

  #render = () => {
    if (!this.#setting) return;
    const view = (this.#view = this.#makeView(this.#setting));
    this.#inputs = this.#readInputs(this.#setting);
    this.#header.update(view);
    this.#notices.update(view);
    this.node.classList.toggle("absent", !view.light);
    this.node.classList.toggle("stale", view.troubled);
    this.node.classList.toggle("tall", view.light !== null && isTall(view.light));
    this.node.dataset.tab = view.tab ?? "";
    if (!view.light) return;
    for (const part of [this.#segments, this.#brightness, this.#notifications, this.#tabs]) {
      part.update(/** @type {View} */ (view));
    }
    const tab = this.#shownTab;
    const works = view.usable || tab?.worksUnplugged;
    this.#strip.update(/** @type {View} */ (view), works ? tab?.tool : undefined);
    if (!this.#store.told?.length || !view.tabs.length) return;
    catalogs.load(view.hass, view.target);
    catalogs.loadFormulas(view.hass, view.target, view.light?.revision);
  };

  /**
   * @param {Setting} setting
   * @returns {AnyView}
   */
  #makeView(setting) {
    const store = this.#store;
    const { hass, states, told, laidOut } = store;
    const choices = { pickedLight: this.#pickedLight, extraTabs: this.#extraTabs };
    const facts = makeView({ hass, states, told, laidOut, ...setting, ...choices });
    const { target } = facts;
    /** @type {Act} */
    const act = (action, fields, entity = "light") => store.act(action, target[entity], fields);
    return {
      ...facts,
      catalog: catalogs.of(target),
      pick: (light) => this.#pick(light),
      ask: (action, fields) => store.ask(action, target.light, fields),
      attempt: (action, ...rest) => store.attempt(action, target.light, ...rest),
      history: store.history,
      act,
      change: (...call) => store.history.change(target.light, () => act(...call)),
    };
  }

  /** @param {string} light */
  #pick(light) {
    this.#pickedLight = light;
    this.#render();
  }

  /**
   * Pick the segment at a place, or the whole chain on a second tap.
   * @param {number} index
   */
  #pickAt(index) {
    const light = segmentAt(this.#view?.segments ?? [], index)?.light ?? "";
    this.#pick(light === this.#pickedLight ? "" : light);
  }
}

if (!customElements.get(LIGHT_TAG)) customElements.define(LIGHT_TAG, PixelChainLight);
