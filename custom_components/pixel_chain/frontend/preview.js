// <pixel-chain-preview>: a small live picture of a light, which follows it only while on screen.

import { element } from "./dom.js";
import { Feed, PASSING } from "./feed.js";
import { fit, render } from "./miniature.js";
import { MINIATURE_STYLES } from "./styles/miniature.js";

/** @import { Box, Outline } from "./miniature.js" */
/** @import { Description, Hass } from "./types.js" */

export const PREVIEW_TAG = "pixel-chain-preview";

const STYLES = new CSSStyleSheet();
STYLES.replaceSync(MINIATURE_STYLES);

class PixelChainPreview extends HTMLElement {
  static observedAttributes = ["row"];

  /** @type {Hass | null} */
  #hass = null;
  /** @type {string | null} */
  #entity = null;
  #inViewport = false;
  /** @type {Box} */
  #box = { width: 0, height: 0 };
  /** @type {(Outline & {dimmer: boolean}) | null} */
  #outline = null;
  /** @type {{cells: Int32Array, lamps: ImageData, glow: ImageData} | null} */
  #picture = null;
  /** @type {Uint8Array} */
  #frame = new Uint8Array(0);

  #glow = element("canvas", { class: "glow" });
  #lamps = element("canvas", { class: "lamps" });
  #drawing = element("div", {}, this.#glow, this.#lamps);
  #stage = element("div", { class: "stage blank", "aria-hidden": "true" }, this.#drawing);

  #feed = new Feed({
    preview: true,
    onLight: (light) => this.#describe(light),
    onFrame: (frame) => {
      this.#frame = frame;
      this.#draw();
    },
  });

  #viewport = new IntersectionObserver((entries) => {
    this.#inViewport = entries[entries.length - 1].isIntersecting;
    this.#follow();
  });

  #resizes = new ResizeObserver(([{ contentRect }]) => {
    this.#box = contentRect;
    this.#layOut();
  });

  #follow = () => {
    const visible = this.#inViewport && !document.hidden;
    if (this.#hass) this.#feed.follow(this.#hass, visible ? this.#entity : null);
  };

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [STYLES];
    root.append(this.#stage);
  }

  connectedCallback() {
    this.#viewport.observe(this);
    this.#resizes.observe(this.#stage);
    document.addEventListener("visibilitychange", this.#follow);
  }

  disconnectedCallback() {
    this.#viewport.disconnect();
    this.#resizes.disconnect();
    document.removeEventListener("visibilitychange", this.#follow);
    this.#inViewport = false;
    this.#follow();
  }

  attributeChangedCallback() {
    this.#layOut();
  }

  get hass() {
    return this.#hass;
  }

  set hass(hass) {
    this.#hass = hass;
    this.#follow();
  }

  get entity() {
    return this.#entity;
  }

  set entity(entity) {
    if (entity === this.#entity) return;
    this.#entity = entity;
    this.#outline = null;
    this.#frame = new Uint8Array(0);
    this.#layOut();
    this.#follow();
  }

  /** @param {Description} light */
  #describe({ status, length, map, dimmer = false }) {
    if (length && map) this.#outline = { length, map, dimmer };
    else if (!PASSING.includes(status)) this.#outline = null;
    this.#stage.classList.toggle("stale", status !== "ready");
    this.#layOut();
  }

  #layOut() {
    this.#picture = null;
    if (this.#outline && this.#box.width >= 1 && this.#box.height >= 1) {
      const miniature = fit(this.#outline, this.#box, this.hasAttribute("row"));
      const { cells, columns, rows, width, height, look } = miniature;
      const sizes = { width, height, "cell-width": width / columns, "cell-height": height / rows };
      for (const [name, size] of Object.entries(sizes)) {
        this.#drawing.style.setProperty(`--${name}`, `${size}px`);
      }
      this.#drawing.className = rows === 1 ? `${look} one-row` : look;
      for (const canvas of [this.#lamps, this.#glow])
        [canvas.width, canvas.height] = [columns, rows];
      this.#picture = {
        cells,
        lamps: new ImageData(columns, rows),
        glow: new ImageData(columns, rows),
      };
    }
    this.#stage.classList.toggle("blank", !this.#picture);
    this.#draw();
  }

  #draw() {
    if (!this.#picture || !this.#outline) return;
    const { cells, lamps, glow } = this.#picture;
    // A new layout comes before its first frame.
    if (this.#frame.length !== cells.length * 3) this.#frame = new Uint8Array(cells.length * 3);
    render(this.#frame, cells, this.#outline.dimmer, lamps.data, glow.data);
    this.#lamps.getContext("2d")?.putImageData(lamps, 0, 0);
    this.#glow.getContext("2d")?.putImageData(glow, 0, 0);
  }
}

if (!customElements.get(PREVIEW_TAG)) customElements.define(PREVIEW_TAG, PixelChainPreview);
