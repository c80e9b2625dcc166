// Shows a flow's page inline, with Home Assistant's form and the flow's own texts.

import { DOMAIN } from "../config.js";
import { element, setText } from "../dom.js";
import { loadForm } from "../form.js";
import { translator } from "../texts.js";
import { Flow } from "./flow.js";

/** @import { Hass, Translate } from "../types.js" */
/** @import { Field, Route, Values } from "./flow.js" */

/**
 * @typedef {object} Host The part that the form sits in.
 * @property {string[]} hidden The fields that the host fills in.
 * @property {Record<string, string>} placeholders They replace the flow's.
 * @property {(flow: Flow) => boolean} hasNextPage
 * @property {(flow: Flow) => boolean} canSkipAhead Whether later pages can be saved unseen.
 * @property {() => void} onChange An answer has been edited, or a step has come.
 * @property {() => void} onEnd The flow has been saved or left.
 */

/** @param {string} kind @param {() => void} click */
const button = (kind, click) => element("button", { class: kind, type: "button", click });

export class FlowForm extends HTMLElement {
  /** @type {Flow | null} */
  flow = null;
  /** Lies beside the fields, for the host to fill. */
  aside = element("div", { class: "flow-aside" });

  /** @type {{hass: Hass, route: Route, host: Host, localize: Translate} | null} */
  #context = null;
  #busy = false;
  #problem = "";
  #showsMissing = false;

  #title = element("h3", { tabindex: -1 });
  #description = element("ha-markdown", { breaks: "" });
  #alert = element("ha-alert", { "alert-type": "error" });
  #form = Object.assign(element("ha-form"), { schema: [], data: {} });
  #cancel = button("button quiet flow-cancel", () => this.close());
  #back = button("button quiet", () => this.#run((flow) => flow.back()));
  #more = button("button quiet", () => this.#submit(false));
  #save = button("button primary", () => this.#submit(true));
  #leave = () => this.close();

  constructor() {
    super();
    this.#form.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      const { value } = /** @type {CustomEvent<{value: Values}>} */ (event).detail;
      this.answer(Object.fromEntries(this.#shownFields.map(({ name }) => [name, value[name]])));
    });
    this.#form.addEventListener("keydown", (event) => {
      const [source] = event.composedPath();
      const typing = source instanceof HTMLInputElement && ["text", "number"].includes(source.type);
      if (event.key === "Enter" && typing && !event.isComposing) this.#submit(true);
    });
  }

  connectedCallback() {
    window.addEventListener("pagehide", this.#leave);
    const fields = element(
      "div",
      { class: "flow-fields" },
      this.#description,
      this.#alert,
      this.#form,
    );
    this.replaceChildren(
      this.#title,
      element("div", { class: "flow-page" }, fields, this.aside),
      element("div", { class: "buttons" }, this.#cancel, this.#back, this.#more, this.#save),
    );
  }

  disconnectedCallback() {
    window.removeEventListener("pagehide", this.#leave);
    // An element that is only moved is back by then.
    queueMicrotask(() => this.isConnected || this.close());
  }

  /**
   * Start a flow, in place of any that is open.
   * @param {Hass} hass
   * @param {Route} route
   * @param {Values} answers
   * @param {Host} host
   */
  open(hass, route, answers, host) {
    this.flow?.close();
    this.flow = new Flow(hass, route, answers);
    this.#problem = "";
    const context = (this.#context = { hass, route, host, localize: hass.localize });
    return this.#run(async (flow) => {
      await Promise.all([loadForm(), hass.loadBackendTranslation("selector", DOMAIN)]);
      context.localize = await hass.loadBackendTranslation(route.texts.split(".")[0], DOMAIN);
      await flow.open();
    });
  }

  /** Leave the flow. What is not saved by now is dropped. */
  close() {
    const { flow } = this;
    if (!flow) return;
    this.flow = null;
    flow.close();
    this.#context?.host.onEnd();
  }

  /** @param {Values} answers For this page or a later one. */
  answer(answers) {
    if (!this.flow) return;
    Object.assign(this.flow.answers, answers);
    this.#render();
    this.#context?.host.onChange();
  }

  /**
   * Send the page with values that make the flow try it and ask again. Typing can go on.
   * @param {Values} extra
   * @returns {Promise<boolean>} Whether the flow found no error.
   */
  async tryOut(extra) {
    await this.#run((flow) => flow.submit(extra), false);
    return !this.#problem && Object.keys(this.flow?.step?.errors ?? {}).length === 0;
  }

  /** @param {boolean} skipAhead */
  #submit(skipAhead) {
    const { flow } = this;
    if (!flow || this.#busy) return;
    this.#showsMissing = flow.missing.length > 0;
    if (this.#showsMissing) return this.#render();
    const skips = skipAhead && this.#context?.host.canSkipAhead(flow);
    this.#run(() => (skips ? flow.finish() : flow.submit()));
  }

  /** @param {(flow: Flow) => Promise<void>} work */
  async #run(work, blocking = true) {
    const { flow } = this;
    if (!flow || !this.#context) return;
    const page = flow.step?.step_id;
    if (blocking) [this.#busy, this.#showsMissing] = [true, false];
    this.#render();
    const failure = await work(flow).catch((error) => error);
    if (flow !== this.flow) return;
    if (flow.saved) return this.close();
    if (blocking) this.#busy = false;
    const detail = failure?.body?.message ?? failure?.error ?? failure?.message ?? "";
    this.#problem = failure
      ? translator(this.#context.hass.language)("flow_failed", { detail })
      : "";
    this.#render();
    this.#context.host.onChange();
    if (flow.step?.step_id !== page) this.#title.focus();
    else if (blocking) this.#title.scrollIntoView({ block: "nearest" });
  }

  get #shownFields() {
    return this.flow?.fields.filter(({ name }) => !this.#context?.host.hidden.includes(name)) ?? [];
  }

  /** @param {string} key Below the flow's own texts. */
  #words(key) {
    if (!this.#context) return "";
    const { localize, route, host } = this.#context;
    const values = { ...this.flow?.step?.description_placeholders, ...host.placeholders };
    return localize(`component.${DOMAIN}.${route.texts}.${key}`, values);
  }

  #render() {
    const { flow } = this;
    if (!flow || !this.#context) return;
    const { hass, host, localize } = this.#context;
    const text = translator(hass.language);
    const { step } = flow;
    const [asks, fields, page] = [
      step?.type === "form",
      this.#shownFields,
      `step.${step?.step_id}`,
    ];
    const errors = Object.fromEntries([
      ...Object.entries(step?.errors ?? {}).map(([name, key]) => [
        name,
        this.#words(`error.${key}`) || key,
      ]),
      ...(this.#showsMissing ? flow.missing : []).map((name) => [name, text("flow_required")]),
    ]);
    // A number's box says by itself that its value is out of range.
    for (const { name, selector } of fields) {
      const { min = -Infinity, max = Infinity } = Object(selector?.number);
      const value = flow.values[name];
      if (typeof value === "number" && (value < min || value > max)) delete errors[name];
    }
    const [beside, apart] = [true, false].map((shown) =>
      Object.entries(errors).filter(
        ([name]) => fields.some((each) => each.name === name) === shown,
      ),
    );
    const problem = this.#problem || apart.map(([, words]) => words).join(" ");
    /** @param {string} kind @param {string} ofSection */
    const aboutField =
      (kind, ofSection) =>
      /** @param {Field} field @param {{path?: string[]}} [within] */
      ({ name, schema }, within) => {
        const section = within?.path?.length ? `sections.${within.path[0]}.` : "";
        return this.#words(
          `${page}.${schema ? `sections.${name}.${ofSection}` : `${section}${kind}.${name}`}`,
        );
      };

    setText(this.#title, asks ? this.#words(`${page}.title`) : "");
    const about = step ? this.#words(asks ? `${page}.description` : `abort.${step.reason}`) : "";
    Object.assign(this.#description, { content: about, hidden: !about.trim() });
    setText(this.#alert, problem);
    this.#alert.hidden = !problem;
    Object.assign(this.#form, {
      hass,
      schema: fields,
      data: flow.values,
      error: Object.fromEntries(beside),
      computeLabel: aboutField("data", "name"),
      computeHelper: aboutField("data_description", "description"),
      localizeValue: (/** @type {string} */ key) => localize(`component.${DOMAIN}.selector.${key}`),
    });

    const skips = asks && host.canSkipAhead(flow);
    /** @type {[HTMLElement, string, boolean][]} */
    const buttons = [
      [this.#back, "flow_back", asks && !flow.onFirstPage],
      [this.#more, "flow_more", skips],
      [this.#save, asks && !skips && host.hasNextPage(flow) ? "flow_next" : "flow_save", asks],
    ];
    setText(this.#cancel, text("cancel"));
    for (const [node, key, shown] of buttons) {
      setText(node, text(key));
      Object.assign(node, { hidden: !shown, disabled: this.#busy });
    }
    this.setAttribute("aria-busy", String(this.#busy));
  }
}

customElements.define("pixel-chain-flow", FlowForm);
