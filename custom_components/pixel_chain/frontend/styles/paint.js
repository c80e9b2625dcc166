// The styles of the strip and the painting tools.

export default `
.well { padding: 8px; border-radius: 10px; background: var(--ground); direction: ltr; }
.well:focus-visible, .well:has(:focus-visible) { outline: 2px solid var(--primary-color); outline-offset: 2px; }
.window { position: relative; contain: inline-size; }
/* Has no width, and tells the strip how much room there is. */
.gauge { position: fixed; top: 0; height: var(--preview-height, 400px); }
.window.magnified { max-height: var(--preview-height, 400px); overflow: auto scroll; scrollbar-width: thin; color-scheme: dark; }
.board {
  position: relative;
  margin: auto;
  outline: 0;
}
.well {
  outline: 0;
  user-select: none;
  -webkit-user-select: none;
  -webkit-touch-callout: none;
  -webkit-tap-highlight-color: transparent;
}
/* A scroll box, such as the magnified window, does not inherit what a finger may do. */
.painting, .painting .window { cursor: crosshair; touch-action: pan-y pinch-zoom; }
.painting.overflows, .painting.overflows .window { touch-action: manipulation; }
.painting.locked, .painting.locked .window { touch-action: none; }
.board canvas, .board svg { position: absolute; inset: 0; width: 100%; height: 100%; }
.board > * { pointer-events: none; }
.board canvas { image-rendering: pixelated; }
.board svg { overflow: visible; will-change: transform; }
.stale canvas { filter: grayscale(1) contrast(0.4) brightness(0.55); }
.ground { fill: var(--ground); }
.rim { fill: none; stroke: var(--ground); }
.dots canvas { image-rendering: auto; }
.dots .ring { border-radius: 50%; }
.unused { fill: none; stroke: #6b7080; stroke-linecap: round; }
.veil { opacity: 0.75; }
.ghost, .marked { fill: none; stroke: #fff; stroke-width: 1.5; stroke-linecap: square; }
.marked { stroke: var(--primary-color); stroke-width: 2.5; }
.wash { fill: var(--primary-color); opacity: 0.35; }
.guides { filter: drop-shadow(0 0 1px #000); }
.ring {
  position: absolute;
  border-radius: 28%;
  box-shadow: inset 0 0 0 1px var(--ground), 0 0 0 2px #fff;
  scroll-margin: 8px;
}
/* Tells a finger that it has rested long enough to paint. */
@media (any-pointer: coarse) {
  .painting:not(.locked):active .ring {
    box-shadow: 0 0 0 2px #fff, 0 0 0 22px rgb(255 255 255 / 30%);
    transition: box-shadow 0.1s 0.3s;
  }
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
/* As high as its buttons, so that the tabs stay under the finger when those come and go. */
@media (any-pointer: coarse) { .caption { min-height: 36px; margin-block: 0 -6px; } }
/* A hint that has no room wraps out of sight. */
.remarks { display: flex; flex: 1; flex-wrap: wrap; gap: 0 8px; height: 20px; overflow: hidden; }
.place, .hint { line-height: 20px; }
.place { flex: 1 1 auto; font-variant-numeric: tabular-nums; }
.place.pointing { color: var(--primary-text-color); font-weight: 500; }
.caption .round { width: 36px; height: 36px; background: none; }
.caption [aria-pressed="true"] { color: var(--primary-color); background: var(--tinted); }

.toolbox, .nibs { display: grid; grid-auto-columns: minmax(0, 1fr); grid-auto-flow: column; gap: 4px; }
.toolbox label, .nibs label {
  position: relative;
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 2px;
  height: 52px;
  border-radius: 12px;
  font-size: 11px;
  line-height: 14px;
  color: var(--secondary-text-color);
  --mdc-icon-size: 22px;
}
.nibs { flex: 1; }
.nibs label { height: 44px; grid-auto-flow: column; align-items: center; gap: 6px; font-size: 12px; }
.nib { border-radius: 50%; background: currentColor; }
.toolbox input, .nibs input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: pointer; }
.toolbox ha-icon { pointer-events: none; }
:is(.toolbox, .nibs) label:hover { background: var(--surface); }
:is(.toolbox, .nibs) label:has(:checked) { color: var(--primary-color); background: var(--tinted); }
:is(.toolbox, .nibs) label:has(:focus-visible) { outline: 2px solid var(--primary-color); }
.tool-option { padding: 0 4px; }
.tool-option .label { min-width: 72px; }
.gradient-bar { flex: 1; height: 12px; border-radius: 6px; box-shadow: inset 0 0 0 1px var(--divider-color); }
@container (max-width: 320px) { .toolbox span { display: none; } }
`;
