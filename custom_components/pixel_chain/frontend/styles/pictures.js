// The styles of pictures and playlists.

export default `
.thumbnail.portrait { background: var(--ground); }
.thumbnail.portrait > img { inset: 8%; width: 84%; height: 84%; object-fit: contain; }
.portrait[data-shape="line"] > img { object-fit: fill; }
.thumbnail.portrait[data-shape="line"] > img { inset: 39% 8%; height: 22%; border-radius: 99px; }
.thumbnail.portrait[data-shape="steps"] > img { object-fit: fill; }
.portrait .lights { image-rendering: pixelated; }
.portrait .glow { filter: blur(10px); opacity: 0.5; }
.portrait[data-shape="line"] .glow { scale: 1 2; opacity: 0.7; }
.thumbnail.lost { color: var(--warning-color); --mdc-icon-size: 20px; }

.shelf { outline: 0; }
.just-saved {
  display: flex;
  align-items: center;
  gap: 10px;
  min-height: 56px;
  padding-inline: 14px 6px;
  border-radius: 14px;
  background: var(--tinted);
}
.just-saved > ha-icon { color: var(--primary-color); }
.just-saved > span { flex: 1; min-width: 0; overflow-wrap: anywhere; }

.pictures, .playlists, .entries { display: grid; margin: 0; padding: 0; list-style: none; }
.pictures { grid-template-columns: repeat(auto-fill, minmax(136px, 1fr)); gap: 4px 12px; }
.pictures li { position: relative; min-width: 0; }
.pictures li > :not(.recall) { position: absolute; inset-block-end: 0; inset-inline-end: -6px; }
.recall { display: block; width: 100%; padding: 0; border-radius: 14px; text-align: start; }
.recall .thumbnail { width: 100%; height: auto; aspect-ratio: 16 / 10; border-radius: 14px; }
.recall .thumbnail[data-shape="line"] { aspect-ratio: 2; }
.recall .words { display: block; padding-inline: 4px 38px; line-height: 44px; }
.recall .mark {
  position: absolute;
  inset-block-start: 6px;
  inset-inline-end: 6px;
  display: none;
  place-items: center;
  width: 22px;
  height: 22px;
  border-radius: 50%;
  color: var(--text-primary-color);
  background: var(--primary-color);
  --mdc-icon-size: 16px;
}
.recall[aria-current="true"] { color: var(--primary-color); font-weight: 500; }
.recall[aria-current="true"] .mark { display: grid; }
.recall[aria-current="true"] .thumbnail, .sequence [aria-current="true"] {
  outline: 2px solid var(--primary-color);
  outline-offset: 2px;
}

.draft:has(> .picture-editor, > .playlist-editor) { padding: 0; border: 0; }
:is(.picture-editor, .playlist-editor) + .buttons {
  position: sticky;
  z-index: 2;
  bottom: calc(-1 * var(--gutter));
  margin-bottom: calc(-1 * var(--gutter));
  padding-block: 8px;
  border-top: 1px solid var(--divider-color);
  background: var(--paper);
}
.draft > .buttons:has(+ .question:not([hidden])) { margin-bottom: 0; }
/* What gets the focus is scrolled clear of the buttons, which stay in view. */
:is(.picture-editor, .playlist-editor) :is(input, button) { scroll-margin-bottom: 72px; }
.picture-editor, .playlist-editor { display: flex; flex-direction: column; gap: 8px; }
/* The draft takes the place of the light's own preview. */
.bench:has(.draft:not([hidden]) > .picture-editor) > .stage { display: none; }
.card .bench:has(.draft:not([hidden]) > .picture-editor) > .tools { flex: 1 1 auto; }
.easel {
  position: sticky;
  z-index: 2;
  top: -12px;
  padding-top: 4px;
  background: var(--paper);
  --preview-height: 30svh;
}
.picture-editor .line:not(.tool-option) > .label { flex: 1; padding-inline-start: 4px; white-space: normal; }
.modes .chip { height: 44px; padding-inline: 16px; border-radius: 22px; }
.modes [aria-pressed="true"] { border-color: var(--primary-color); background: var(--tinted); }
@container (min-width: 720px) {
  .picture-editor, .playlist-editor { display: grid; align-items: start; gap: 24px; }
  .picture-editor { grid-template-columns: minmax(0, 1fr) 360px; }
  .playlist-editor { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .playlist-editor > .adding { order: 1; }
  .easel { --preview-height: calc(100svh - 380px); }
}

.item-titles { display: grid; flex: 1; min-width: 0; text-align: start; }
.item-titles small { color: var(--secondary-text-color); font-size: 12px; font-weight: 400; }
.item-titles .lost { color: var(--error-color); }
.item-titles span.lost { margin-inline-start: 10px; }

.playlists { gap: 10px; }
.playlists li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 10px 0;
  padding: 12px;
  border: 1px solid var(--divider-color);
  border-radius: 16px;
}
.playlists li[aria-current="true"] { border-color: transparent; background: var(--tinted); }
.playlists li[aria-current="true"] .play .round {
  color: var(--text-primary-color);
  background: var(--primary-color);
}
.play, .opener { display: flex; flex: 1; align-items: center; gap: 12px; min-width: 0; padding: 0; }
.play { min-height: 44px; border-radius: 22px; }
.play .words { font-weight: 500; }
.sequence {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: repeat(6, minmax(0, 96px));
  gap: 8px;
}
.sequence .thumbnail { width: auto; height: auto; aspect-ratio: 16 / 10; }

.adding summary {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: 44px;
  color: var(--primary-color);
  font-weight: 500;
  cursor: pointer;
}
.adding summary span { flex: 1; }
.adding[open] summary > :last-child { rotate: 180deg; }
.adding .offered { display: grid; grid: auto / auto-flow 104px; overflow: auto hidden; }
.entries { grid-template-columns: minmax(0, 1fr); border-radius: 14px; background: var(--surface); }
.entries > li + li { border-top: 1px solid var(--divider-color); }
.entry { display: flex; align-items: center; padding: 4px 0 4px 8px; }
.entry button { outline-offset: -2px; }
.entry .opener { min-height: 48px; gap: 10px; border-radius: 10px; }
.entry .opener[aria-expanded="true"] .words { color: var(--primary-color); font-weight: 500; }
.entry button.round { color: var(--secondary-text-color); background: none; }
.playlist-editor .field + .field { margin-top: 6px; }
.entry-details { margin: 0 6px 6px; padding: 8px; border-radius: 10px; background: var(--paper); }

@container (max-width: 270px) { .entry .thumbnail { display: none; } }
`;
