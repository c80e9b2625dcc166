// The styles of texts, images, gauges, values, clocks and notifications.

export default `
.sign { display: grid; grid-template-columns: minmax(0, 1fr); align-items: start; gap: 16px 32px; }
.sign > .rows { gap: 14px; }
.sign .button { height: 44px; border-radius: 22px; }
.composer textarea { min-height: 44px; padding-block: 11px; font-size: 16px; }
@container (min-width: 720px) {
  .sign { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
  .composer { flex-direction: column; align-items: flex-end; gap: 12px; }
  .composer textarea { min-height: 132px; max-height: 240px; padding: 16px; font-size: 22px; line-height: 30px; }
}

.sign > .rows > .button { align-self: flex-end; }
.sign .more-fields { margin-top: 0; }
.sign .more-fields > .rows { padding-bottom: 12px; }
.sign .just-saved { font-size: 13px; line-height: 17px; }
.keeper:not(.kept) { background: var(--surface); }
.complaint { display: flex; flex-wrap: wrap; align-items: center; justify-content: flex-end; gap: 0 8px; }
.complaint span { flex: 1 1 180px; }

.options { display: flex; gap: 6px; min-width: 0; }
.line > .options { flex: 1; }
.options .chip { flex: 1; justify-content: center; min-width: 0; height: 44px; padding: 0 8px; border-radius: 12px; }
.options .chip:has(:disabled) { opacity: 0.45; }
@container (max-width: 400px) { .line > .options ha-icon { display: none; } }
@container (max-width: 290px) { .options ha-icon { display: none; } }
.follow { gap: 14px; }
.follow > .options .chip { border-radius: 22px; font-size: 14px; font-weight: 500; }
.follow > .options :checked + ha-icon { color: var(--primary-color); }
@container (min-width: 720px) { .follow > .options { width: calc(50% - 16px); } }
.range-ends { gap: 6px; }
.range-ends .field { flex: 1; min-width: 0; }
.range-ends .field input { flex: 1 1 0; padding-inline: 10px 4px; }
.range-ends .field span { flex: none; }

.icons { display: grid; grid-template-columns: repeat(auto-fill, minmax(44px, 1fr)); gap: 6px; padding: 0 4px; }
.icons .swatch { height: 44px; aspect-ratio: auto; border-radius: 10px; background: var(--ground); }
.icons img, .chosen-icon img { display: block; height: 32px; image-rendering: pixelated; }
.chosen-icon:empty { display: none; }
.chosen-icon { padding: 4px; border-radius: 8px; background: var(--ground); }
.chosen-icon img { height: 24px; }

.one-run p { flex: 1; }

.try-out { display: grid; gap: 4px; }
.try-out [type="number"] { flex: 0 0 84px; }
.try-out select {
  flex: 1;
  min-width: 0;
  height: 44px;
  padding: 0 10px;
  border: 1px solid var(--divider-color);
  border-radius: 12px;
  color: inherit;
  background: var(--paper);
  font: inherit;
}

.notifications { display: flex; align-items: center; gap: 4px; min-width: 0; margin: 4px 0 8px; padding: 0; border: 0; }
.notifications ul { display: flex; gap: 6px; margin: 0; padding: 0; overflow: auto hidden; scrollbar-width: thin; }
.notifications .chip { flex: none; max-width: 240px; height: 36px; border: 0; border-radius: 18px; background: var(--tinted); }
.notifications .chip > ha-icon { color: var(--primary-color); }
.notifications .round { height: 36px; margin-inline: -6px -12px; background: none; --mdc-icon-size: 18px; }
`;
