// Gathers the styles of each shadow root. Colours come from the theme.

import automations from "./styles/automations.js";
import base from "./styles/base.js";
import controls from "./styles/controls.js";
import effects from "./styles/effects.js";
import formulas from "./styles/formulas.js";
import layout from "./styles/layout.js";
import library from "./styles/library.js";
import paint from "./styles/paint.js";
import pictures from "./styles/pictures.js";
import shape from "./styles/shape.js";
import signs from "./styles/signs.js";
import studio from "./styles/studio.js";
import thumbnails from "./styles/thumbnails.js";

export const LIGHT_STYLES = [
  base,
  controls,
  layout,
  paint,
  thumbnails,
  effects,
  signs,
  pictures,
  library,
  shape,
].join("");
export const STUDIO_STYLES = [
  base,
  controls,
  library,
  thumbnails,
  studio,
  automations,
  formulas,
].join("");
