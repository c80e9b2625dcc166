// The styles of effects.

export default `
.current {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 10px;
  min-width: 0;
  height: 46px;
  padding-inline: 5px 10px;
  border: 1px solid var(--divider-color);
  border-radius: 12px;
  text-align: start;
}
.current .words { flex: 1; padding-inline-start: 2px; }
.current[aria-expanded="true"] { border-color: var(--primary-color); }
.current[aria-expanded="true"] > ha-icon { rotate: 180deg; }
.stepper .round { width: 44px; height: 44px; }

.effects { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; }
.browser { gap: 8px; min-width: 0; }
.browser .round { color: var(--primary-color); }
.search { position: relative; display: flex; flex: 1; align-items: center; }
.search ha-icon { position: absolute; inset-inline-start: 12px; color: var(--secondary-text-color); }
.browser .search input { height: 44px; padding-inline-start: 40px; border-radius: 22px; }
.categories { display: flex; gap: 6px; margin: -4px; padding: 4px; overflow: auto hidden; }
.categories { flex: none; scrollbar-width: none; }
.categories .chip { flex: none; height: 36px; border-radius: 18px; white-space: nowrap; }
.categories .chip input { inset: -4px 0; height: 44px; }
@media (hover: hover) { .categories { flex-wrap: wrap; } }
.tiles { max-height: 300px; margin: 0 -4px; overflow: hidden auto; scrollbar-width: thin; }
.tiles section {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(var(--tile-width, 100px), 1fr));
  gap: 2px;
}
.tiles section:not(:has(.tile:not([hidden]))) { display: none; }
.tiles h3 {
  grid-column: 1 / -1;
  margin: 10px 4px 2px;
  color: var(--secondary-text-color);
  font-size: 13px;
  font-weight: 500;
}
.tile[aria-current="true"] .thumbnail:not(:has(img)) { background: var(--paper); }

.roomy .current > ha-icon { display: none; }
.roomy .current { border-color: transparent; padding-inline: 0; font-size: 16px; font-weight: 500; }
.roomy .browser { order: -1; }
@media (hover: none) {
  /* Sideways, so that the settings stay in reach and the tools scroll under a finger. */
  @container (max-width: 719px) {
    .tiles { display: flex; gap: 2px; max-height: none; overflow: auto hidden; }
    .tiles section { flex: none; grid-template: repeat(2, auto) / none; grid-auto-flow: column; }
    .tiles section { grid-auto-columns: 100px; align-content: start; }
    .tiles h3 { display: none; }
  }
}
@container (min-width: 720px) {
  /* The gallery and the settings each scroll by themselves. */
  .panel:has(> .roomy), .roomy { height: 100%; }
  .roomy {
    grid-template: "gallery stepper" auto "gallery tuning" minmax(0, 1fr) / minmax(0, 1fr) 340px;
    gap: 12px 28px;
    min-height: 320px;
    --tile-width: 120px;
  }
  .roomy .browser { grid-area: gallery; gap: 12px; min-height: 0; }
  .roomy .stepper { grid-area: stepper; }
  .roomy .tuning { grid-area: tuning; overflow: hidden auto; scrollbar-width: thin; }
  .roomy .tiles { max-height: none; }
  .roomy .categories .chip { padding: 0 10px; }
  .roomy .tile { gap: 4px; font-size: 13px; }
  .roomy .tiles h3 { font-size: 14px; }
  .roomy .tiles section:first-child h3 { margin-top: 0; }
  .roomy .look-form .swatches { grid-template-columns: repeat(6, minmax(0, 1fr)); gap: 8px; }
  .roomy .look-form .swatch { height: 34px; aspect-ratio: auto; border-radius: 17px; }
}

.tuning, .look-form { min-width: 0; }
.look-form { gap: 14px; }
.backgrounds { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 0; }
.backgrounds .heading { min-width: 82px; margin-block: 0; }
.backgrounds .swatches { flex: 1 1 200px; grid-template-columns: repeat(6, minmax(0, 40px)); }
.elsewhere { padding-inline: 12px 4px; border-radius: 10px; background: var(--surface); }
.elsewhere span { flex: 1; padding: 8px 0; overflow-wrap: anywhere; }
.more-fields { margin-top: -8px; border-top: 1px solid var(--divider-color); }
.more-fields summary {
  display: flex;
  align-items: center;
  gap: 12px;
  height: 44px;
  padding: 0 4px;
  border-radius: 8px;
  font-weight: 500;
  list-style: none;
  cursor: pointer;
}
.more-fields summary::-webkit-details-marker { display: none; }
.more-fields summary .words { flex: 1; font-weight: 400; text-align: end; }
.more-fields[open] summary ha-icon { rotate: 180deg; }
.action-fields, .color-list { padding: 0 4px; }
.color-list .round { width: 44px; height: 44px; }
.wells { display: flex; flex: 1; flex-wrap: wrap; justify-content: flex-end; gap: 4px; }
.wells { max-height: 120px; overflow: auto; }
.wells input { width: 36px; height: 36px; padding: 0; border: 0; background: none; cursor: pointer; }
.wells ::-webkit-color-swatch-wrapper { padding: 0; }
.wells ::-webkit-color-swatch { border: 1px solid var(--divider-color); border-radius: 50%; }
.wells ::-moz-color-swatch { border: 1px solid var(--divider-color); border-radius: 50%; }
`;
