// Our blueprints: the page that lists them, and the way into the automation editor.

import { DOMAIN, viewLights } from "../config.js";
import { element, fill, fire, icon } from "../dom.js";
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
  // An automation would take a name with braces for a template.
  const literal = effect.includes("{") ? `{{ ${JSON.stringify(effect)} }}` : effect;
  return openBlueprint(hass, node, "schedule", { light, effect: literal }, alias);
}

export class AutomationsPage {
  node = element("div", { class: "automations" });
  /** @type {Hass | undefined} */
  #hass;

  /** @param {Hass} hass */
  update(hass) {
    this.#hass = hass;
    const text = translator(hass.language);
    fill(this.node, hass.language, () => [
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

  /** @param {string} name */
  #open(name) {
    if (!this.#hass) return;
    const [light, ...others] = viewLights(this.#hass);
    openBlueprint(this.#hass, this.node, name, light && !others.length ? { light } : {});
  }
}
