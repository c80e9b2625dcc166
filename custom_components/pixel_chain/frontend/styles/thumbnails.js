// The styles of an effect's thumbnail, and of a tile that shows one.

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
/* Tiles out of sight are not animated. */
.tile .thumbnail { width: 100%; height: auto; aspect-ratio: 24 / 14; content-visibility: auto; }
@media (hover: hover) { .tile:hover { background: var(--surface); } }
.tile[aria-current="true"] {
  color: var(--text-primary-color);
  background: var(--primary-color);
  font-weight: 500;
  outline-color: var(--primary-text-color);
}
`;
