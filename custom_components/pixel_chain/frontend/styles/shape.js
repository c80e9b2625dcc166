// The styles of the studio's Shape tab.

export default `
.shape, .shape-list { display: flex; flex-direction: column; gap: 8px; }
.shape { gap: 16px; container-type: inline-size; }
.shape h3 { margin: 0 4px; font-size: 16px; font-weight: 500; outline: 0; overflow-wrap: anywhere; }
.shape-list h3:not(:first-child) { margin-top: 16px; }
.shape .button { display: flex; align-items: center; justify-content: center; gap: 6px; height: 44px; border-radius: 22px; }
.shape .button.primary { color: var(--text-primary-color); background: var(--primary-color); }
.shape-hint { display: flex; align-items: center; gap: 12px; margin: 0; padding: 12px 16px; border-radius: 14px; background: var(--tinted); }
.shape-hint ha-icon { color: var(--primary-color); }
.shape-adders { display: flex; flex-wrap: wrap; gap: 8px; margin-top: 4px; }

.shape-row { display: flex; align-items: center; border-radius: 14px; background: var(--surface); }
.shape-row .round { width: 44px; height: 44px; margin-inline-end: 6px; color: var(--secondary-text-color); background: none; }
.shape-edit { display: flex; flex: 1; align-items: center; gap: 12px; min-width: 0; padding: 10px 12px; border-radius: 14px; text-align: start; }
.shape-edit > :first-child {
  padding: 10px;
  border-radius: 50%;
  color: color-mix(in srgb, var(--mark, var(--primary-color)) 75%, var(--primary-text-color));
  background: color-mix(in srgb, var(--mark, var(--primary-color)) 22%, transparent);
}
.shape-edit > :last-child { color: var(--secondary-text-color); }
.shape-titles { display: flex; flex: 1; flex-direction: column; min-width: 0; }
.shape-name { overflow: hidden; font-weight: 500; text-overflow: ellipsis; white-space: nowrap; }
.shape-summary { font-size: 13px; color: var(--secondary-text-color); }

pixel-chain-flow { display: flex; flex-direction: column; gap: 12px; }
pixel-chain-flow ha-markdown { margin: 0 4px; color: var(--secondary-text-color); }
pixel-chain-flow > .buttons {
  position: sticky;
  bottom: 0;
  z-index: 1;
  padding-top: 8px;
  background: var(--paper);
  /* Covers the scrolling box's padding, through which the fields would show. */
  box-shadow: 0 32px var(--paper);
}
pixel-chain-flow > .buttons .button { min-width: 0; }
.flow-cancel { margin-inline-end: auto; }
.flow-page { display: flex; flex-direction: column-reverse; gap: 16px; }
.flow-fields { display: flex; flex: 1; flex-direction: column; gap: 16px; min-width: 0; }
.flow-aside:not(:has(> :not([hidden]))) { display: none; }

/* The preview has the saved wiring, so it gives way to the trial's picture unless it takes drags. */
.card[data-tab="shape"] .bench:has(.shape-hint[hidden]):has(.trial:not([hidden])) {
  > .stage { display: none; }
  > .tools { flex: 1 1 auto; }
}
.trial { display: grid; grid-template: 1fr auto / 1fr 1fr; column-gap: 12px; margin: 0; }
.trial:has(.trial-well[hidden]) { display: block; }
.trial-well { display: grid; grid-row: span 2; padding: 8px; border-radius: 14px; background: var(--ground); }
.trial canvas { max-width: 100%; max-height: 96px; margin: auto; }
.trial figcaption { margin: 0 4px; font-size: 13px; color: var(--secondary-text-color); }
.trial .link { display: flex; align-items: center; justify-self: start; gap: 6px; height: 44px; padding: 0 4px; }
@container (min-width: 560px) {
  .flow-page { flex-direction: row; align-items: flex-start; gap: 24px; }
  .flow-aside { position: sticky; top: 0; width: 48%; }
  .trial { grid-template-columns: 3fr 2fr; }
  .trial canvas { max-height: 200px; }
}
`;
