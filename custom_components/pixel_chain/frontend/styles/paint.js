// The styles of the strip and the painting tools.

export default `
.well { padding: 8px; border-radius: 10px; background: var(--ground); direction: ltr; }
.well:has(:focus-visible) { outline: 2px solid var(--primary-color); outline-offset: 2px; }
.window { contain: inline-size; }
.window.magnified { max-height: 320px; overflow: auto scroll; scrollbar-width: thin; color-scheme: dark; }
.board {
  position: relative;
  margin: auto;
  outline: 0;
  user-select: none;
  -webkit-user-select: none;
  -webkit-touch-callout: none;
  -webkit-tap-highlight-color: transparent;
}
.board.painting { cursor: crosshair; touch-action: pan-y pinch-zoom; }
.board.painting.overflows { touch-action: manipulation; }
.board.painting.locked { touch-action: none; }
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
.ring {
  position: absolute;
  border-radius: 28%;
  box-shadow: inset 0 0 0 1px var(--ground), 0 0 0 2px #fff;
  scroll-margin: 8px;
}
.painting:active .ring {
  box-shadow: 0 0 0 2px #fff, 0 0 0 22px rgb(255 255 255 / 30%);
  transition: box-shadow 0.1s 0.3s;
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
.place { flex: 1 1 auto; }
.caption .round { width: 36px; height: 36px; background: none; }
.caption [aria-pressed="true"] { color: var(--primary-color); background: var(--tinted); }
`;
