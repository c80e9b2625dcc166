// Our blueprints: the page that lists them and the home's automations, and the way into the automation editor.

import { DOMAIN, viewLights } from "../config.js";
import { element, fill, fire, icon } from "../dom.js";
import { literal, relatedAutomations } from "../library/automations.js";
import { runningState } from "../signs.js";
import { nameSource } from "../summary.js";
import { explain, translator } from "../texts.js";

/** @import { Fields, Hass } from "../types.js" */

// By file name: an icon, and the colours of a strip that hints at what the blueprint does.
const BLUEPRINTS = {
  schedule: ["clock-outline", "#ff3d8b, #a04dff, #2bd9ff"],
  sunrise_alarm: ["weather-sunset-up", "#7a1200, #ff7a1a, #ffe9c4"],
  stairs: ["stairs", "#ffd9a0 55%, #2c2f36 75%"],
  sensor_bar: ["gauge", "#27e07d, #ffd23f 66.6%, #2c2f36 66.6%"],
  calendar: ["calendar-star", "#ff3b3b, #fff, #27e07d, #fff, #ff3b3b"],
  wall_dimmer: ["light-switch", "#3a3226, #ffe2b0"],
};

/**
 * Add a blueprint to the home, and open a new automation that uses it.
 * @param {Hass} hass
 * @param {Element} node Any element on the page.
 * @param {string} name
 * @param {Fields} input
 * @param {string} [alias]
 */
async function openBlueprint(hass, node, name, input, alias) {
  try {
    const { path, changed } = await hass.callWS({ type: `${DOMAIN}/add_blueprint`, name });
    const message = translator(hass.language)("blueprint_changed");
    if (changed) fire(node, "hass-notification", { message });
    fire(node, "hass-automation-editor", { data: { alias, use_blueprint: { path, input } } });
  } catch (error) {
    fire(node, "hass-notification", { message: await explain(hass, error) });
  }
}

/**
 * Open a new automation that shows an effect, a picture or a playlist at set times.
 * @param {Hass} hass
 * @param {Element} node Any element on the page.
 * @param {string} light
 * @param {string} effect
 */
export function scheduleLook(hass, node, light, effect) {
  const alias = translator(hass.language)("schedule_alias", {
    look: effect.replace(/^\w+: /, ""),
    light: hass.states[light]?.attributes.friendly_name ?? light,
  });
  return openBlueprint(hass, node, "schedule", { light, effect: literal(effect) }, alias);
}

/**
 * Open a new automation that shows a gauge each time that its source starts.
 * @param {Hass} hass
 * @param {Element} node Any element on the page.
 * @param {string} light
 * @param {Fields} fields Those of `show_gauge`.
 */
export function automateGauge(hass, node, light, fields) {
  const { source } = fields;
  const alias = translator(hass.language)("schedule_alias", {
    look: nameSource(hass, source) ?? String(source),
    light: nameSource(hass, light) ?? light,
  });
  const triggers = [{ trigger: "state", entity_id: source, to: runningState(source) }];
  const actions = [{ action: `${DOMAIN}.show_gauge`, target: { entity_id: light }, data: fields }];
  fire(node, "hass-automation-editor", { data: { alias, triggers, actions } });
}

export class AutomationsPage {
  node = element("div", { class: "automations" });
  /** @type {Hass | undefined} */
  #hass;
  #own = element("section", { class: "own-automations", hidden: "" });
  /** @type {string[]} */
  #found = [];
  /** @type {Hass["entities"] | undefined} */
  #searched;

  /** @param {Hass} hass */
  update(hass) {
    this.#hass = hass;
    const text = translator(hass.language);
    if (!this.node.isConnected || this.#searched !== hass.entities) this.#search(hass);
    this.#showOwn();
    fill(this.node, hass.language, () => [
      this.#own,
      element("p", { class: "label" }, text("blueprints_intro")),
      ...Object.entries(BLUEPRINTS).map(([name, [symbol, colors]]) =>
        element(
          "button",
          { class: "blueprint", click: () => this.#open(name) },
          element("span", { class: "glimpse", style: `--colors: ${colors}` }, element("span")),
          element("strong", {}, icon(symbol), text(`blueprint_${name}`)),
          element("span", { class: "label" }, text(`blueprint_${name}_does`)),
        ),
      ),
    ]);
  }

  /** @param {Hass} hass */
  async #search(hass) {
    this.#searched = hass.entities;
    const found = await Promise.all([
      ...viewLights(hass).map((light) => relatedAutomations(hass, "entity", light)),
      ...Object.keys(BLUEPRINTS).map((name) =>
        relatedAutomations(hass, "automation_blueprint", `${DOMAIN}/${name}.yaml`),
      ),
    ]).catch(() => null);
    if (found) this.#found = [...new Set(found.flat())];
    this.#showOwn();
  }

  #showOwn() {
    if (!this.#hass) return;
    const { states, language } = this.#hass;
    const rows = this.#found
      .filter((entityId) => states[entityId])
      .map((entityId) => {
        const { state, attributes } = states[entityId];
        // An automation without an id has only a read-only editor.
        const page = attributes.id
          ? `edit/${encodeURIComponent(attributes.id)}`
          : `show/${entityId}`;
        return { page, name: attributes.friendly_name ?? entityId, isOn: state === "on" };
      })
      .sort((a, b) => a.name.localeCompare(b.name));
    this.#own.hidden = rows.length === 0;
    fill(this.#own, [rows, language], () => [
      element("h2", { class: "label" }, translator(language)("your_automations")),
      ...rows.map(({ page, name, isOn }) =>
        element(
          "a",
          { href: `/config/automation/${page}` },
          icon(isOn ? "robot" : "robot-off"),
          element("span", { class: "words" }, name),
          icon("chevron-right"),
        ),
      ),
    ]);
  }

  /** @param {string} name */
  #open(name) {
    if (!this.#hass) return;
    const [light, ...others] = viewLights(this.#hass);
    openBlueprint(this.#hass, this.node, name, light && !others.length ? { light } : {});
  }
}
