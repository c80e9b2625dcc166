// The layouts of <pixel-chain-light>. In each only the tools scroll, so the rest stays in view.

/** @param {string} card The selector of the cards whose preview stands beside the tools. */
const sideBySide = (card) => `
  ${card} .bench { flex-direction: row; }
  ${card} .stage {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    --around: 240px;
    --chips: 0px;
    --preview-height: calc(100cqh - var(--around) - var(--chips));
  }
  ${card} .stage:has(.segments:not([hidden])) { --chips: 44px; }
  ${card} .strip { display: flex; flex: 1; flex-direction: column; }
  ${card} .well { display: flex; flex: 1; flex-direction: column; justify-content: center; }
  ${card} .tools { flex: 0 0 clamp(380px, 42%, 600px); }
`;

export default `
.card {
  display: flex;
  flex-direction: column;
  height: 100%;
  max-height: calc(100svh - var(--header-height, 56px) - 40px);
  padding: var(--gutter) var(--gutter) 0;
  overflow: hidden auto;
  outline: 0;
  container: light / inline-size;
  --gutter: 12px;
  /* What the screen has left once the rest has its room. */
  --preview-height: clamp(128px, 100svh - 528px, 400px);
}
.card[data-tab=""] { max-height: none; --preview-height: 400px; }
.bench { display: flex; flex: 1 1 auto; flex-direction: column; min-height: 0; }
.absent .bench > * { display: none; }
.absent .bench, .stage:has(+ [hidden]) { padding-bottom: var(--gutter); }
.stage { flex: none; min-width: 0; padding-top: 10px; container-type: inline-size; }

.at-hand { display: flex; flex-wrap: wrap; align-items: center; gap: 0 24px; }
.at-hand .segments {
  flex: 999 1 320px;
  flex-wrap: nowrap;
  min-width: 0;
  margin-block: 0;
  scrollbar-width: thin;
}
.segments .chip { flex: none; max-width: 220px; height: 36px; border-radius: 18px; }
.segments .chip input { top: -5px; height: 44px; }
.brightness {
  display: flex;
  flex: 1 1 280px;
  align-items: center;
  min-width: 0;
  margin: 0;
  padding: 0 0 0 4px;
  border: 0;
}
.brightness:disabled { opacity: 0.45; }
.brightness ha-icon { color: var(--secondary-text-color); }
.card .brightness .slider { flex: 1; flex-wrap: nowrap; }
.brightness .label { display: none; }
.brightness input { height: 44px; }

.tools {
  display: flex;
  flex: 1 1 auto;
  flex-direction: column;
  min-width: 0;
  min-height: 120px;
  container-type: inline-size;
}
.scroller {
  flex: 1 1 auto;
  margin-inline: calc(-1 * var(--gutter));
  padding: 12px var(--gutter) var(--gutter);
  overflow: hidden auto;
  scrollbar-width: thin;
}
.panel { min-width: 0; margin: 0; padding: 0; border: 0; }

.tabs { display: flex; flex: none; padding: 3px; border-radius: 14px; background: var(--surface); }
.tabs button {
  display: flex;
  flex: 1 1 auto;
  align-items: center;
  justify-content: center;
  gap: 0 6px;
  min-width: 0;
  height: 44px;
  border-radius: 11px;
  color: var(--secondary-text-color);
  font-weight: 500;
}
.tabs .words { max-width: 100%; }
.tabs [aria-selected="true"] {
  color: var(--primary-text-color);
  background: color-mix(in srgb, var(--paper) 86%, #fff);
  box-shadow: 0 1px 3px rgb(0 0 0 / 20%);
}
.tabs [aria-selected="true"] ha-icon { color: var(--primary-color); }
@container (max-width: 400px) {
  .tabs:has(> :nth-child(4)) button { flex-direction: column; font-size: 12px; }
}
@container (max-width: 680px) {
  .tabs:has(> :nth-child(5)) button { flex-direction: column; font-size: 12px; }
}
@container (max-width: 310px) { .tabs:has(> :nth-child(5)) button { font-size: 0; } }
@container (max-width: 210px) { .tabs:has(> :nth-child(3)) button { gap: 0; font-size: 0; } }

/* Where there is no room to keep the preview in view, all of it scrolls. */
@media (max-height: 480px) { .card { max-height: none; } }

:host([layout="studio"]) { container: studio / size; }
:host([layout="studio"]) .card { max-height: none; background: var(--paper); }

/* A phone: the tabs lie under the thumb, so the preview can grow for work that is done on it. */
@container studio (max-width: 699px) {
  .card { --gutter: 14px; --preview-height: 30cqh; padding-top: 8px; }
  .card:is([data-tab="paint"], [data-tab="shape"]) { --preview-height: 39cqh; }
  .card[data-tab=""] { --preview-height: 70cqh; }
  .badge { display: none; }
  .scroller { border-top: 1px solid var(--divider-color); overscroll-behavior: contain; }
  .tabs {
    order: 1;
    margin-inline: calc(-1 * var(--gutter));
    padding: 4px 4px max(4px, var(--safe-area-inset-bottom, 0px));
    border-top: 1px solid var(--divider-color);
    border-radius: 0;
    background: none;
  }
  .tabs button { flex-direction: column; height: 48px; font-size: 11px; }
  .tabs [aria-selected="true"] { background: var(--tinted); box-shadow: none; }
}

@container studio (min-width: 700px) {
  :host([layout="studio"]) .card {
    padding: 16px max(24px, (100cqw - 1600px) / 2) 24px;
    background: none;
    --gutter: 20px;
    --preview-height: 30cqh;
  }
  .card .name { font-size: 20px; line-height: 26px; }
  .card .summary { font-size: 14px; line-height: 20px; }
  .card .details { gap: 14px; }
  .card .badge, .card .power { width: 48px; height: 48px; }
  .bench { gap: 16px; margin-top: 16px; }
  .stage, .tools {
    border: 1px solid var(--divider-color);
    border-radius: 20px;
    background: var(--paper);
  }
  .card .stage { padding: 16px 16px 8px; }
  .tools { flex-grow: 0; padding: 16px var(--gutter) 0; overflow: hidden; }
  .card .well { border-radius: 14px; }
  .scroller { margin-top: 8px; }
  .card[data-tab=""] .stage { --preview-height: calc(100cqh - 260px); }
}

@container studio (min-width: 900px) { ${sideBySide(".card.tall")} }
@container studio (min-width: 700px) and (max-height: 480px) {
  ${sideBySide(".card")}
  :host([layout="studio"]) .card { padding: 6px 12px 8px; --gutter: 12px; }
  .card .bench { gap: 8px; margin-top: 6px; }
  .card .tools { padding-top: 8px; }
  .card .bench .stage { padding: 8px 8px 0; --around: 180px; }
}
`;
