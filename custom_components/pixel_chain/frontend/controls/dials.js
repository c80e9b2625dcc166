// The sliders for brightness, speed and size.

import { toPercent } from "../colors.js";
import { Slider } from "./slider.js";

/** @import { Translate, View } from "../types.js" */

// In even ratios, so that 100% is in the middle.
const RATIOS = [
  10, 15, 20, 25, 30, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 700, 1000,
];
const STOPS = { speed: [0, ...RATIOS], size: RATIOS };

/** Sets the light's brightness. */
export class BrightnessDial {
  #slider = new Slider({
    min: 1,
    max: 100,
    onChange: (percent) => this.#view?.change("light.turn_on", { brightness_pct: percent }),
  });
  node = this.#slider.node;
  /** @type {View | undefined} */
  #view;

  /** @param {View} view */
  update(view) {
    const { text, state } = (this.#view = view);
    const brightness = state?.attributes.brightness;
    this.#slider.update(text, text("brightness"), brightness ? toPercent(brightness) : 0);
  }
}

/** A speed or a size, in per cent of normal. A speed of 0 holds the effect. */
export class RatioSlider {
  #field;
  #slider;

  /**
   * @param {"speed" | "size"} field
   * @param {(percent: number) => unknown} onChange
   */
  constructor(field, onChange) {
    const stops = STOPS[field];
    this.#field = field;
    this.#slider = new Slider({
      min: 0,
      max: stops.length - 1,
      scale: {
        toValue: (position) => stops[position],
        toPosition: (percent) => stops.findIndex((each) => each >= percent),
      },
      onChange,
    });
    this.node = this.#slider.node;
  }

  /**
   * @param {Translate} text
   * @param {number} percent
   */
  update(text, percent) {
    this.#slider.update(text, text(this.#field), percent, text("speed_held"));
  }
}
