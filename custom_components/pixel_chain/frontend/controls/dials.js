// The slider for a speed or a size.

import { Slider } from "./slider.js";

/** @import { Translate } from "../types.js" */

// In even ratios, so that 100% is in the middle.
const RATIOS = [
  10, 15, 20, 25, 30, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 700, 1000,
];
const STOPS = { speed: [0, ...RATIOS], size: RATIOS };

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
