// The styles of chips, tabs, swatches, sliders, fields and drafts.

export default `
.chips { display: flex; flex-wrap: wrap; gap: 6px; max-height: 160px; overflow: auto; }
.chips { margin: -4px; padding: 4px; }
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
.chip:has(:checked, [aria-current="true"]) { border-color: var(--primary-color); background: var(--tinted); }
.dash { flex: none; width: 12px; height: 4px; border-radius: 2px; }
.chip input, .swatch input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}
/* A finger may also land in the gap. */
.swatches .swatch input { inset: -4px 0; height: calc(100% + 8px); }

.swatches { display: grid; grid-template-columns: repeat(6, 1fr); gap: 8px; padding: 0 4px; }
.swatch {
  position: relative;
  display: grid;
  place-items: center;
  height: 36px;
  border-radius: 18px;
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
.heading .words { flex: 1; }
.heading .link { margin-block: -8px; }
.heading { display: flex; align-items: center; gap: 8px; margin: 0 4px 8px; }
@container (min-width: 400px) {
  .swatches { grid-template-columns: repeat(12, minmax(0, 40px)); gap: 6px; }
  .swatch { height: auto; aspect-ratio: 1; border-radius: 50%; }
}
@container (max-width: 270px) {
  .hint, .badge, .steps > :last-child { display: none; }
  .card .slider { flex-wrap: wrap; row-gap: 0; }
  .slider .label { flex-basis: 100%; }
  .swatches { gap: 6px; }
  .swatch { height: 28px; }
}

@container (max-width: 210px) {
  .button { flex: 0 1 auto; min-width: 0; }
  .line:has(textarea, .options) { flex-wrap: wrap; justify-content: flex-end; }
  .card .options { flex-basis: 100%; }
  .line:has(.current) { flex-wrap: wrap; justify-content: center; }
  .line .current { flex-basis: 100%; }
}

.slider { display: flex; align-items: center; gap: 10px; padding: 0 4px; }
.slider .label { min-width: 72px; }
.slider .value { min-width: 44px; text-align: end; font-variant-numeric: tabular-nums; }
.track {
  display: flex;
  flex: 1;
  cursor: pointer;
  touch-action: pan-y pinch-zoom;
  -webkit-tap-highlight-color: transparent;
}
.slider input {
  flex: 1;
  width: 0;
  pointer-events: none;
  height: 36px;
  appearance: none;
  background: none;
  border-radius: 18px;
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

textarea, [type="text"], [type="search"], [type="number"] {
  width: 100%;
  min-width: 0;
  height: 44px;
  padding: 0 14px;
  appearance: none;
  border: 1px solid var(--divider-color);
  border-radius: 12px;
  background: none;
  text-overflow: ellipsis;
}
textarea { height: auto; max-height: 100px; padding: 11px 14px; resize: none; }
textarea { field-sizing: content; line-height: 20px; }
::placeholder { color: var(--secondary-text-color); }

.question {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  padding: 10px 12px;
  border-radius: 12px;
  background: color-mix(in srgb, var(--error-color) 12%, transparent);
  scroll-margin: 12px;
}
.asked { flex: 1 1 140px; overflow-wrap: anywhere; }
.draft { padding: 10px; border: 1px solid var(--divider-color); border-radius: 14px; outline: 0; }
.draft .buttons { flex-wrap: wrap; }
.draft .buttons > .label { flex: 1 1 0; align-self: center; color: var(--primary-color); }
/* Rows of tiles reach beyond the form's sides, and must not show beside the buttons. */
.playlist-editor + .buttons { box-shadow: 8px 0 var(--paper), -8px 0 var(--paper); }
.draft > .problem { scroll-margin-top: 64px; }
.problem { margin: 0 4px; color: var(--error-color); overflow-wrap: anywhere; }
.centered { justify-content: center; }

.field { display: flex; align-items: center; gap: 8px; min-height: 44px; padding: 0 4px; }
.field span { flex: 1; color: var(--secondary-text-color); }
.field [type="number"] { width: 96px; }
.field [type="checkbox"] { width: 20px; height: 20px; accent-color: var(--primary-color); }
`;
