// Builds elements. Nothing here parses HTML, so a user's names stay text.

const SVG = "http://www.w3.org/2000/svg";

/**
 * @typedef {Record<string, string | number | boolean | ((event: any) => unknown)>} Attributes
 * @typedef {Node | string} Child
 */

/**
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, String(value));
  }
  node.append(...children);
  return node;
}

/**
 * Make an element. A function among the attributes listens to the event of its name.
 * A custom element, such as Home Assistant's, takes any property.
 * @template {string} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 * @returns {Tag extends keyof HTMLElementTagNameMap
 *   ? HTMLElementTagNameMap[Tag] : HTMLElement & Record<string, any>}
 */
export function element(tag, attributes = {}, ...children) {
  return /** @type {any} */ (build(document.createElement(tag), attributes, children));
}

/**
 * Make an SVG element.
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function shape(tag, attributes = {}, ...children) {
  return build(document.createElementNS(SVG, tag), attributes, children);
}

/** @param {string} name Of a Material Design icon, without "mdi:". */
export function icon(name) {
  return element("ha-icon", { icon: `mdi:${name}`, "aria-hidden": "true" });
}

/**
 * @param {string} name
 * @param {(event: MouseEvent) => unknown} click
 */
export function iconButton(name, click) {
  return element("button", { class: "round", type: "button", click }, icon(name));
}

/**
 * Name a control that shows no words, for screen readers and as a tooltip.
 * @param {HTMLElement} node
 * @param {string} words
 */
export function label(node, words) {
  node.title = words;
  node.setAttribute("aria-label", words);
}

/**
 * Write a text only if it has changed: screen readers announce a live region at each write.
 * @param {Node} node
 * @param {string} words
 */
export function setText(node, words) {
  if (node.textContent !== words) node.textContent = words;
}

/** @type {WeakMap<Element, string>} */
const filledWith = new WeakMap();

/**
 * Build a node's children anew only when their data has changed.
 * @param {Element} node
 * @param {unknown} data
 * @param {() => Child[]} makeChildren
 */
export function fill(node, data, makeChildren) {
  const key = JSON.stringify(data);
  if (filledWith.get(node) === key) return;
  filledWith.set(node, key);
  const active = focusedNear(node);
  const focused = controlsIn(node).findIndex((control) => control === active);
  node.replaceChildren(...makeChildren());
  if (focused < 0) return;
  // The focus goes to what has taken its control's place, so that the keys go on working.
  const controls = controlsIn(node);
  const heir = controls[focused] ?? controls.at(-1) ?? node.closest("[tabindex]");
  heir?.focus({ preventScroll: true });
}

/**
 * Return the element that has the focus in a node's shadow root.
 * @param {Node} node
 */
export function focusedNear(node) {
  return /** @type {ShadowRoot} */ (node.getRootNode()).activeElement;
}

/** @param {Element} node */
function controlsIn(node) {
  return /** @type {HTMLElement[]} */ ([...node.querySelectorAll("button, input")]);
}

/**
 * Send an event up the page, through shadow roots.
 * @param {EventTarget} node
 * @param {string} type
 * @param {unknown} [detail]
 */
export function fire(node, type, detail) {
  node.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
