// A light's page, which hosts its workbench.

import { element, fill, icon, label } from "../dom.js";
import { address, replaceAddress } from "./addresses.js";
import { Inputs } from "./inputs.js";
import { nothing } from "./overview.js";
import { remarkNode, remarks } from "./remarks.js";

/** @import { PixelChainLight } from "../light.js" */
/** @import { Hass, Translate } from "../types.js" */
/** @import { Place } from "./addresses.js" */
/** @import { Chain, Listed } from "./chains.js" */

// The workbench knows nothing of these, and tells of the other faults itself.
const FAULTS_OF_THE_SUPPLY = ["supply_off", "current_limit"];

export class LightPage {
  #back = element("a", { class: "action", slot: "start", href: address() }, icon("arrow-left"));
  #settings = element("a", { class: "action", slot: "end" }, icon("cog-outline"));
  #remarks = element("div", { class: "remarks", role: "status" });
  node = element("div", { class: "workbench" }, this.#remarks);
  /** @type {PixelChainLight | undefined} */
  #bench;
  #loading = false;
  #inputs = new Inputs();
  /** @type {Parameters<LightPage["update"]> | []} */
  #shown = [];

  /**
   * @param {Hass} hass
   * @param {Translate} text
   * @param {Place} place
   * @param {Listed} light
   * @param {Chain} chain
   */
  update(hass, text, place, light, chain) {
    this.#shown = [hass, text, place, light, chain];
    const bench = this.#bench;
    if (!bench) {
      // After an update of the integration, this page's modules are no longer served.
      const fail = () => this.node.replaceChildren(nothing(text("studio_reload")));
      if (!this.#loading) this.#load().catch(fail);
      this.#loading = true;
      return;
    }
    bench.hass = hass;
    if (!this.#inputs.changed(text, place, light, chain) && bench.isConnected) return;
    const entity = light.entity_id ?? "";
    if (place.light !== entity) replaceAddress(address(entity, place.tab));
    Object.assign(bench, { entity, tab: place.tab });
    if (!bench.isConnected) this.node.prepend(bench);
    label(this.#back, text("studio_back"));
    label(this.#settings, text("studio_settings"));
    this.#settings.hidden = !hass.user?.is_admin;
    this.#settings.href = `/config/devices/device/${light.device_id}`;
    const fault = FAULTS_OF_THE_SUPPLY.find((each) => each === chain.fault) ?? null;
    const said = remarks(hass, text, { fault, live: null, notices: [] });
    fill(this.#remarks, said, () => said.map(remarkNode));
  }

  /** Let go of the light, so that the next one does not start on it. */
  leave() {
    this.#bench?.remove();
    this.#shown = [];
  }

  async #load() {
    // The overview does without these modules, so that it shows sooner.
    const [{ PixelChainLight }, { ShapeTab }] = await Promise.all([
      import("../light.js"),
      import("./shape.js"),
    ]);
    const bench = (this.#bench = new PixelChainLight());
    bench.setAttribute("layout", "studio");
    bench.extraTabs = { shape: new ShapeTab() };
    bench.append(this.#back, this.#settings);
    // A tab is no step for the back button, which leads to the overview.
    bench.addEventListener("tab-changed", () => {
      replaceAddress(address(bench.entity ?? "", bench.tab));
    });
    if (this.#shown.length && this.node.isConnected) this.update(...this.#shown);
  }
}
