// The styles of effects, texts and images.

export default `
.thumbnail {
  position: relative;
  display: grid;
  place-items: center;
  flex: none;
  width: 52px;
  height: 32px;
  border-radius: 8px;
  overflow: hidden;
  isolation: isolate;
  color: var(--secondary-text-color);
  background: var(--surface);
}
.thumbnail:has(img) { background: var(--ground); }
.thumbnail:has(img) { outline: 1px solid var(--divider-color); outline-offset: -1px; }
.thumbnail > img { position: absolute; inset: 0; width: 100%; height: 100%; }
.tinted::after {
  content: "";
  position: absolute;
  inset: 0;
  background: var(--tint, #fff);
  mix-blend-mode: multiply;
}
.reel {
  position: absolute;
  inset: auto 0 0;
  height: 16px;
  border: solid var(--ground);
  border-width: 4px 6px 6px;
  overflow: hidden;
}
.reel img {
  display: block;
  width: 100%;
  height: calc(var(--rows) * 100%);
  image-rendering: pixelated;
  animation: reel 4s steps(var(--rows)) infinite;
}
@keyframes reel { to { transform: translateY(-100%); } }
.thumbnail:has(.reel) > img { height: calc(100% - 16px); }
.film > img { height: calc(var(--rows) * 100%); image-rendering: pixelated; }
.tile .film > img { animation: reel 4s steps(var(--rows)) infinite; }
@media (prefers-reduced-motion: reduce) {
  .tile .film > img { animation: none; }
  .reel { display: none; }
  .thumbnail:has(.reel) > img { height: 100%; }
}

.current {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 10px;
  min-width: 0;
  height: 44px;
  padding-inline: 5px 10px;
  border: 1px solid var(--divider-color);
  border-radius: 12px;
  text-align: start;
}
.current .words { flex: 1; padding-inline-start: 2px; }
.current[aria-expanded="true"] { border-color: var(--primary-color); }
.current[aria-expanded="true"] > ha-icon { rotate: 180deg; }
.browser { gap: 8px; }
.tiles {
  position: relative;
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(100px, 1fr));
  gap: 2px;
  max-height: 300px;
  margin: 0 -4px;
  overflow: hidden auto;
  scrollbar-width: thin;
}
.tile {
  display: flex;
  flex-direction: column;
  align-items: stretch;
  gap: 3px;
  min-width: 0;
  padding: 4px;
  border-radius: 12px;
  font-size: 12px;
  outline-offset: -2px;
}
.tile .thumbnail { width: 100%; height: 58px; }
.tiles:has(.film) .thumbnail { height: auto; aspect-ratio: 24 / 14; }
@media (hover: hover) { .tile:hover { background: var(--surface); } }
.tile[aria-current="true"] {
  color: var(--text-primary-color);
  background: var(--primary-color);
  font-weight: 500;
  outline-color: var(--primary-text-color);
}
.tile[aria-current="true"] .thumbnail:not(:has(img)) { background: var(--paper); }

.tuning + .slider, .tuning .slider + .slider { margin-top: -12px; }
.backgrounds { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 0; }
.backgrounds .heading { min-width: 72px; margin-block: 0; padding-inline-end: 4px; }
.backgrounds .swatches { flex: 1 1 200px; grid-template-columns: repeat(6, minmax(0, 34px)); }
.elsewhere { padding-inline: 12px 4px; border-radius: 10px; background: var(--surface); }
.elsewhere span { flex: 1; padding: 8px 0; overflow-wrap: anywhere; }
.tuning > :has(.palettes):not(:has(~ :not([hidden]))) { margin-bottom: 10px; }
.tuning > :is(.elsewhere, .empty, .field) { margin-bottom: 6px; }

.font span { flex: none; min-width: 72px; }
.fits { flex: 1; }
`;
