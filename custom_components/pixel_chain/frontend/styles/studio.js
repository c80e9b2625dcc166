// The styles of the studio's frame and its overview.

export default `
:host {
  --gap: 16px;
  --margin: 24px;
  --well: 144px;
  display: flex;
  flex-direction: column;
  height: 100dvh;
  box-sizing: border-box;
  padding: 0 var(--safe-area-content-inset-right, var(--safe-area-inset-right, 0px)) 0
    var(--safe-area-content-inset-left, var(--safe-area-inset-left, 0px));
  color: var(--primary-text-color);
  background: var(--primary-background-color);
}
a { color: inherit; text-decoration: none; -webkit-tap-highlight-color: transparent; }
main {
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
  padding-bottom: var(--safe-area-inset-bottom, 0px);
}

.bar {
  display: flex;
  flex: none;
  align-items: center;
  box-sizing: content-box;
  height: calc(var(--header-height, 56px) - 1px);
  padding: var(--safe-area-inset-top, 0px) 8px 0;
  border-bottom: var(--app-header-border-bottom, 1px solid var(--divider-color));
  color: var(--app-header-text-color);
  background: var(--app-header-background-color);
  --mdc-icon-size: 24px;
}
.bar h1 { flex: 1; margin: 0 16px; font-size: 20px; font-weight: 400; }
.bar nav { display: flex; align-items: center; }
.action {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 8px;
  min-width: 44px;
  height: 44px;
  border-radius: 22px;
  font-weight: 500;
}
.action:has(span) { padding: 0 14px; --mdc-icon-size: 20px; }
.action:dir(rtl) [icon*="arrow"], a:dir(rtl) [icon*="chevron"] { scale: -1 1; }

.overview, .automations { max-width: 1480px; margin: 0 auto; padding: var(--margin); }
.overview { display: flex; flex-wrap: wrap; gap: 28px var(--gap); }
/* An area is as wide as its tiles need, so that small ones share a row. */
.overview section {
  display: flex;
  flex: var(--columns) 1 calc(var(--columns) * (300px + var(--gap)) - var(--gap));
  flex-direction: column;
  min-width: 0;
}
.overview section:has(.unfolded) { flex-basis: 100%; }
.invitation { flex-basis: 100%; margin: 0 0 8px; color: var(--secondary-text-color); text-align: center; }
.overview h2 {
  display: flex;
  align-items: center;
  gap: 8px;
  margin: 0 8px 12px;
  font-size: 16px;
  font-weight: 500;
}
.overview h2 ha-icon { color: var(--secondary-text-color); }
.overview .tiles { display: flex; flex: 1; flex-wrap: wrap; gap: var(--gap); }

.chain {
  display: grid;
  flex: 1 1 300px;
  min-width: 0;
  padding: 8px;
  border: 1px solid var(--divider-color);
  border-radius: 22px;
  background: var(--paper);
  container-type: inline-size;
}
.chain.wide { flex: 2 1 calc(600px + var(--gap)); }
.chain.unfolded { flex-basis: 100%; }
.chain .body, .chain .main, .chain .side { display: flex; flex-direction: column; min-width: 0; }
.chain .main { flex: 1; container-type: inline-size; }
.chain .side:has(.part) { margin-top: 6px; }
.lamp { display: grid; align-items: center; }
.lamp .well { grid-area: well; align-self: stretch; position: relative; border-radius: 15px; }
.lamp pixel-chain-preview { position: absolute; inset: 0; height: 100%; }
.lamp .titles { grid-area: titles; justify-content: center; min-height: 44px; border-radius: 8px; }
.lamp .power { grid-area: power; width: 44px; height: 44px; transition: 0.2s; --mdc-icon-size: 22px; }
.lamp.on .power { color: var(--text-primary-color); background: var(--primary-color); }
.lamp .slider { grid-area: slider; gap: 0; padding: 0; color: var(--secondary-text-color); }
.lamp .slider .label { display: none; }
.lamp .slider input { height: 44px; }
.lamp:not(.on) .slider { --primary-color: var(--disabled-text-color); --tinted: var(--surface); }
.lamp:not(.on) .slider .value { visibility: hidden; }
.lamp.away .name { color: var(--secondary-text-color); }

.whole {
  flex: 1;
  grid-template:
    "well well well well" minmax(var(--well), 1fr)
    ". . . ." 10px
    ". titles power ." auto
    ". slider slider ." auto / 10px minmax(0, 1fr) auto 6px;
}
.whole .well { --pixel-chain-preview-padding: 12px 22px; }
.lamp .opener { display: flex; align-items: center; --mdc-icon-size: 18px; }
.lamp .opener ha-icon { color: var(--secondary-text-color); }
.part .opener ha-icon { display: none; }
.whole .name { font-size: 17px; line-height: 24px; }
.whole .summary { font-size: 13px; line-height: 18px; }

.parts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 280px), 1fr)); gap: 6px; }
.part {
  grid-template: "well . titles slider power" 44px / minmax(52px, 18%) 10px minmax(0, 1fr) 24% auto;
  padding: 4px 6px 4px 4px;
  border-radius: 15px;
  background: color-mix(in srgb, var(--primary-text-color) 4%, transparent);
}
.unfolded .part { content-visibility: auto; contain-intrinsic-height: 44px; }
.part .well { border-radius: 11px; --pixel-chain-preview-padding: 6px; }
.part .slider .value { display: none; }
.part .power, .part.on .power { background: none; }
.part.on .power { color: var(--primary-color); }
.unfold { height: 44px; margin-top: 4px; border-radius: 15px; color: var(--primary-color); font-weight: 500; }
.unfolded .unfold { position: sticky; bottom: 8px; align-self: center; padding: 0 24px; border-radius: 22px; }
.chain.unfolded .unfold { border: 1px solid var(--divider-color); background: var(--paper); }

.remarks { display: grid; gap: 6px; }
.remarks:not(:empty) { margin-top: 4px; }
.remark {
  display: flex;
  align-items: center;
  gap: 10px;
  min-height: 44px;
  margin: 0;
  padding: 8px 12px;
  border-radius: 15px;
  background: color-mix(in srgb, var(--primary-color) 10%, transparent);
  font-size: 13px;
  line-height: 18px;
  overflow-wrap: anywhere;
}
.remark span { flex: 1; }
.remark ha-icon { color: var(--primary-color); }
.remark.grave { background: color-mix(in srgb, var(--warning-color) 15%, transparent); }
.remark.grave ha-icon { color: var(--warning-color); }

.workbench { display: flex; flex-direction: column; height: 100%; }
.workbench > .remarks:not(:empty) { margin: 0; }
.workbench .remark { justify-content: center; min-height: 0; padding: 4px 12px; border-radius: 0; }
.workbench .remark span { flex: 0 1 auto; }
.workbench > pixel-chain-light { flex: 1; height: auto; min-height: 0; }

.nothing {
  display: grid;
  flex: none;
  justify-items: center;
  gap: 20px;
  margin: 18vh auto 0;
  padding: 0 var(--margin);
  font-size: 16px;
  text-align: center;
}
.nothing > ha-icon {
  padding: 28px;
  border-radius: 32px;
  color: #ffd9a0;
  background: radial-gradient(closest-side, #ffb04d44, transparent) var(--ground);
  --mdc-icon-size: 56px;
}
.nothing p { margin: 0; }
.nothing .button { display: grid; place-items: center; height: 44px; border-radius: 22px; font-size: 14px; }

@media (hover: hover) {
  .action:hover, .unfold:hover, .part .power:hover { background: var(--surface); }
  .chain:has(.whole a:hover) { border-color: var(--primary-color); }
  .lamp:has(a:hover) .name { color: var(--primary-color); }
}
@container (min-width: 590px) {
  .wide:not(.unfolded) .body { flex-direction: row; gap: 8px; }
  .wide:not(.unfolded) .side { width: clamp(310px, 36%, 420px); margin-top: 0; }
  .wide:not(.unfolded) .parts { flex: 1; }
  .wide:not(.unfolded) .part { grid-template-rows: 1fr; }
}
@container (min-width: 440px) {
  .whole {
    grid-template:
      "well well well well well well" minmax(calc(var(--well) + 36px), 1fr)
      ". . . . . ." 12px
      ". titles slider . power ." auto
      ". . . . . ." 6px / 10px minmax(0, 1fr) min(44%, 320px) 16px auto 6px;
  }
}
@media (max-width: 700px) {
  :host { --gap: 12px; --margin: 12px; --well: 112px; }
  .overview { row-gap: 20px; padding-top: 16px; }
  .bar { padding-inline: 4px; }
  .bar h1 { margin: 0 8px; }
  .action:has(span) { padding: 0; --mdc-icon-size: 24px; }
  .action span { display: none; }
}
`;
