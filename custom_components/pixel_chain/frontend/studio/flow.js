// Goes through one of Home Assistant's flows over its HTTP API, as its dialogs do.

/** @import { Hass } from "../types.js" */

/**
 * @typedef {Record<string, unknown>} Values
 *
 * @typedef {object} Field
 * @property {string} name
 * @property {boolean} [required]
 * @property {unknown} [default]
 * @property {{suggested_value?: unknown}} [description]
 * @property {Record<string, unknown>} [selector]
 * @property {Field[]} [schema] A section's fields.
 *
 * @typedef {object} Step
 * @property {string} type
 * @property {string} flow_id
 * @property {string} [step_id]
 * @property {string} [reason]
 * @property {Field[]} [data_schema]
 * @property {Record<string, string> | null} [errors]
 * @property {Record<string, string> | null} [description_placeholders]
 *
 * @typedef {object} Route How a flow is started, and where its texts are.
 * @property {string} path
 * @property {object} start
 * @property {string} texts The keys' prefix, which begins with their category.
 * @property {string} [menu] The item to choose from its opening menu.
 */

/**
 * @param {string} entryId
 * @param {string} menu
 * @returns {Route}
 */
export function optionsRoute(entryId, menu) {
  const path = "config/config_entries/options/flow";
  return { path, start: { handler: entryId }, texts: "options", menu };
}

/**
 * @param {string} entryId
 * @param {string} type
 * @param {string} [id] The subentry to change. With none, one is added.
 * @returns {Route}
 */
export function subentryRoute(entryId, type, id) {
  const start = { handler: [entryId, type], subentry_id: id };
  return {
    path: "config/config_entries/subentries/flow",
    start,
    texts: `config_subentries.${type}`,
  };
}

/**
 * Return a page's values: the answers given so far, or else what the flow fills in.
 * @param {Field[]} fields
 * @param {Values} answers
 * @returns {Values}
 */
function valuesOf(fields, answers) {
  /** @param {Field} field */
  const filled = ({ schema, description, default: fallback }) =>
    schema ? valuesOf(schema, {}) : (description?.suggested_value ?? fallback);
  return Object.fromEntries(
    fields
      .map((field) => [field.name, field.name in answers ? answers[field.name] : filled(field)])
      .filter(([, value]) => (value ?? "") !== ""),
  );
}

export class Flow {
  /** @type {Step | null} */
  step = null;
  /** What was typed or preset, for whichever page asks for it. */
  answers;

  #hass;
  #route;
  /** @type {Values[]} What was sent to get past each earlier page. */
  #passed = [];
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #closed = false;

  /**
   * @param {Pick<Hass, "callApi" | "fetchWithAuth">} hass
   * @param {Route} route
   * @param {Values} answers
   */
  constructor(hass, route, answers) {
    this.#hass = hass;
    this.#route = route;
    this.answers = answers;
  }

  get fields() {
    return this.step?.data_schema ?? [];
  }

  get values() {
    return valuesOf(this.fields, this.answers);
  }

  /** The names of the page's required fields that are empty. */
  get missing() {
    const { values } = this;
    return this.fields
      .filter((each) => each.required && !(each.name in values))
      .map((each) => each.name);
  }

  get onFirstPage() {
    return this.#passed.length === 0;
  }

  get saved() {
    return this.step?.type === "create_entry" || this.step?.reason === "reconfigure_successful";
  }

  open() {
    return this.#inTurn(() => this.#start());
  }

  /**
   * Send the page.
   * @param {Values} [extra] Values for this time only. They are dropped if the page has changed.
   */
  submit(extra) {
    const page = this.step?.step_id;
    return this.#inTurn(async () => {
      if (this.step?.type === "form" && this.step.step_id === page) await this.#send(extra);
    });
  }

  /** Send this page and those that follow as they are filled in, until one needs attention. */
  finish() {
    return this.#inTurn(async () => {
      let wentOn = true;
      while (wentOn && !this.#closed && !this.missing.length) wentOn = await this.#send();
    });
  }

  /** Return to the page before. Flows only go forward, so a new one is led there. */
  back() {
    return this.#inTurn(async () => {
      const pages = this.#passed.slice(0, -1);
      await this.#abort();
      await this.#start();
      for (const values of pages) await this.#post(values);
      this.#passed = pages;
    });
  }

  /** Abort the flow, and any that a request under way starts. */
  close() {
    this.#closed = true;
    return Promise.all([this.#abort(), this.#queue.then(() => this.#abort())]);
  }

  /** @param {() => Promise<void>} work */
  #inTurn(work) {
    const done = this.#queue.then(() => (this.#closed ? undefined : work()));
    this.#queue = done.catch(() => {});
    return done;
  }

  async #start() {
    const { path, start, menu } = this.#route;
    this.step = await this.#hass.callApi("POST", path, start);
    if (this.step?.type === "menu" && !this.#closed) await this.#post({ next_step_id: menu });
  }

  /**
   * Resolve to whether another page has come.
   * @param {Values} [extra]
   */
  async #send(extra) {
    const [page, values] = [this.step?.step_id, { ...this.values, ...extra }];
    // Reading an upload deletes it.
    for (const { name, selector } of this.fields) if (selector?.file) delete this.answers[name];
    await this.#post(values);
    const wentOn = this.step?.type === "form" && this.step.step_id !== page;
    if (wentOn) this.#passed.push(values);
    return wentOn;
  }

  /** @param {Values} values */
  async #post(values) {
    this.step = await this.#hass.callApi(
      "POST",
      `${this.#route.path}/${this.step?.flow_id}`,
      values,
    );
  }

  async #abort() {
    const { step } = this;
    if (step?.type !== "form" && step?.type !== "menu") return;
    this.step = null;
    // `keepalive` lets the request outlive a page that is being closed.
    const init = { method: "DELETE", keepalive: true };
    await this.#hass
      .fetchWithAuth(`/api/${this.#route.path}/${step.flow_id}`, init)
      .catch(() => {});
  }
}
