// The card's looks. Colours come from the theme, but lights always lie on a dark ground.

export const STYLES = `
:host {
  display: block;
  height: 100%;
  --ground: #0e0f12;
  --surface: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
  --tinted: color-mix(in srgb, var(--primary-color) 18%, transparent);
  --paper: var(--ha-card-background, var(--card-background-color));
  --lit: var(--state-light-active-color, #ffc107);
  --mdc-icon-size: 20px;
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
ha-card { height: 100%; overflow: hidden auto; }
ha-icon { display: flex; flex: none; }
button, input, select { font: inherit; color: inherit; margin: 0; }
button {
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
  -webkit-tap-highlight-color: transparent;
}
button:disabled { cursor: default; }
:focus-visible, .swatch:has(:focus-visible), label.chip:has(:focus-visible) {
  outline: 2px solid var(--primary-color);
  outline-offset: 2px;
}

.card { padding: 12px; container-type: inline-size; }
.card > .rows { margin-top: 12px; gap: 8px; }
.rows, .tools { display: flex; flex-direction: column; gap: 12px; }
.line { display: flex; align-items: center; gap: 8px; }
.label, .empty { color: var(--secondary-text-color); }
.empty { margin: 0; }
.words, .name, .summary, .place {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.round, .badge {
  display: grid;
  place-items: center;
  flex: none;
  width: 40px;
  height: 40px;
  border-radius: 50%;
  background: var(--surface);
}
.buttons { display: flex; justify-content: flex-end; gap: 8px; }
.button {
  flex: none;
  min-width: 80px;
  height: 40px;
  padding: 0 16px;
  border-radius: 20px;
  background: var(--tinted);
  font-weight: 500;
}
.button.quiet { background: var(--surface); }
.panel:enabled .button:disabled, .power:disabled, .panel:disabled { opacity: 0.45; }

.header { display: flex; align-items: center; gap: 8px; --mdc-icon-size: 24px; }
.details {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 10px;
  min-width: 0;
  border-radius: 20px;
  text-align: start;
}
.badge, .power { color: var(--secondary-text-color); }
.on .badge { color: var(--lit); background: color-mix(in srgb, var(--lit) 20%, transparent); }
.on .power { color: var(--text-primary-color); background: var(--primary-color); }
.titles { display: flex; flex-direction: column; min-width: 0; }
.name { font-weight: 500; line-height: 20px; }
.summary { font-size: 12px; line-height: 16px; color: var(--secondary-text-color); }

.notice {
  display: flex;
  gap: 10px;
  margin-top: 12px;
  padding: 10px 12px;
  border-radius: 10px;
  background: color-mix(in srgb, var(--warning-color) 14%, transparent);
  line-height: 20px;
  overflow-wrap: anywhere;
}
.notice ha-icon { color: var(--warning-color); }

.well { padding: 8px; border-radius: 10px; background: var(--ground); direction: ltr; }
.well:has(:focus-visible) { outline: 2px solid var(--primary-color); outline-offset: 2px; }
.window { contain: inline-size; }
.window.magnified { max-height: 260px; overflow: hidden scroll; color-scheme: dark; }
.board {
  position: relative;
  margin: auto;
  outline: 0;
  user-select: none;
  -webkit-user-select: none;
  -webkit-tap-highlight-color: transparent;
}
.board.painting { cursor: crosshair; touch-action: pan-y pinch-zoom; }
.board canvas, .board svg { position: absolute; inset: 0; width: 100%; height: 100%; }
.board > * { pointer-events: none; }
.board canvas { image-rendering: pixelated; }
.board svg { overflow: visible; will-change: transform; }
.stale canvas { filter: grayscale(1) contrast(0.4) brightness(0.55); }
.ground { fill: var(--ground); }
.rim { fill: none; stroke: var(--ground); }
.veil { opacity: 0.75; }
.ring {
  position: absolute;
  border-radius: 28%;
  box-shadow: inset 0 0 0 1px var(--ground), 0 0 0 2px #fff;
  scroll-margin: 8px;
}
.caption {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: 20px;
  margin: 4px 2px 0;
  font-size: 12px;
  color: var(--secondary-text-color);
}
.place { flex: 1; }
.caption .round { width: 32px; height: 32px; background: none; }
.caption [aria-pressed="true"] { color: var(--primary-color); background: var(--tinted); }

.chips { display: flex; flex-wrap: wrap; gap: 6px; max-height: 160px; overflow: auto; }
.chips { margin: -4px; padding: 4px; }
.segments { margin-bottom: 0; }
.chip {
  position: relative;
  display: flex;
  align-items: center;
  gap: 6px;
  max-width: 100%;
  height: 32px;
  padding: 0 12px;
  border: 1px solid var(--divider-color);
  border-radius: 16px;
  font-size: 13px;
}
.chip:has(:checked) { border-color: var(--primary-color); background: var(--tinted); }
.dash { flex: none; width: 12px; height: 4px; border-radius: 2px; }
.picture { gap: 0; height: 36px; padding: 0; border-radius: 18px; font-size: inherit; }
.picture button { height: 100%; border-radius: 18px; }
.picture .words { min-width: 44px; padding-inline: 14px 4px; }
.delete { flex: none; padding: 0 9px; color: var(--secondary-text-color); --mdc-icon-size: 16px; }
.delete.armed { margin-inline-start: 4px; color: #fff; background: var(--error-color); }
.chip input, .swatch input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}

.tabs { display: flex; padding: 3px; border-radius: 12px; background: var(--surface); }
.tabs button {
  display: flex;
  flex: 1;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 34px;
  border-radius: 9px;
  color: var(--secondary-text-color);
  font-weight: 500;
  --mdc-icon-size: 18px;
}
.tabs [aria-selected="true"] {
  color: var(--primary-text-color);
  background: color-mix(in srgb, var(--paper) 82%, #fff);
  box-shadow: 0 1px 3px rgb(0 0 0 / 20%);
}
.panel { min-width: 0; margin: 0; padding: 2px 0 0; border: 0; }

.swatches { display: grid; grid-template-columns: repeat(6, 1fr); gap: 8px; padding: 0 4px; }
.swatch {
  position: relative;
  display: grid;
  place-items: center;
  height: 34px;
  border-radius: 17px;
  background: var(--surface);
  box-shadow: inset 0 0 0 1px var(--divider-color);
  forced-color-adjust: none;
  --mdc-icon-size: 18px;
}
.swatch:has(:checked), .swatch.chosen {
  box-shadow: inset 0 0 0 1px var(--divider-color), 0 0 0 2px var(--paper),
    0 0 0 4px var(--primary-text-color);
}
.swatch:has(:focus-visible) { outline-offset: 5px; }
.custom { color: #fff; background: conic-gradient(#f44, #fc3, #4d5, #3cf, #55f, #e4e, #f44); }
.custom ha-icon { filter: drop-shadow(0 0 1px #000); }
.swatch ha-icon { pointer-events: none; }
.palettes .swatch { height: 26px; border-radius: 8px; }
.heading { display: flex; gap: 8px; margin: 0 4px 8px; }
@container (min-width: 400px) {
  .swatches { grid-template-columns: repeat(12, minmax(0, 40px)); gap: 6px; }
  .swatch { height: auto; aspect-ratio: 1; border-radius: 50%; }
  .palettes { grid-template-columns: repeat(9, 1fr); gap: 8px; }
  .palettes .swatch { aspect-ratio: auto; }
}
@container (max-width: 270px) {
  .tabs ha-icon, .hint { display: none; }
  .card .slider { flex-wrap: wrap; row-gap: 0; }
  .slider .label { flex-basis: 100%; }
  .swatches { gap: 6px; }
  .swatch { height: 28px; }
}

.slider { display: flex; align-items: center; gap: 10px; padding: 0 4px; }
.slider .label { min-width: 72px; }
.slider .value { min-width: 44px; text-align: end; font-variant-numeric: tabular-nums; }
.slider input {
  flex: 1;
  width: 0;
  height: 36px;
  appearance: none;
  background: none;
  border-radius: 18px;
  cursor: pointer;
  --reach: calc(9px + var(--filled) * (100% - 18px));
  --track: linear-gradient(90deg, var(--primary-color) var(--reach), var(--tinted) 0);
}
.slider input:dir(rtl) {
  --track: linear-gradient(270deg, var(--primary-color) var(--reach), var(--tinted) 0);
}
.slider ::-webkit-slider-runnable-track { height: 6px; border-radius: 3px; background: var(--track); }
.slider ::-moz-range-track { height: 6px; border-radius: 3px; background: var(--track); }
.slider ::-webkit-slider-thumb {
  appearance: none;
  width: 18px;
  height: 18px;
  margin-top: -6px;
  border-radius: 50%;
  background: var(--primary-color);
}
.slider ::-moz-range-thumb {
  width: 18px;
  height: 18px;
  border: 0;
  border-radius: 50%;
  background: var(--primary-color);
}

.select { position: relative; flex: 1; min-width: 0; }
.select ha-icon { position: absolute; inset-block-start: 10px; inset-inline-end: 10px; pointer-events: none; }
select, [type="text"] {
  width: 100%;
  min-width: 0;
  height: 40px;
  padding: 0 14px;
  appearance: none;
  border: 1px solid var(--divider-color);
  border-radius: 12px;
  background: none;
  text-overflow: ellipsis;
}
select { padding-inline-end: 32px; cursor: pointer; }
option { color: var(--primary-text-color); background: var(--card-background-color); }
::placeholder { color: var(--secondary-text-color); }
`;
