// The styles of a light's header and notices, and what all elements share.

export default `
:host {
  display: block;
  height: 100%;
  --ground: #0e0f12;
  --surface: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
  --tinted: color-mix(in srgb, var(--primary-color) 18%, transparent);
  --paper: var(--ha-card-background, var(--card-background-color));
  --lit: var(--state-light-active-color, #ffc107);
  --mdc-icon-size: 20px;
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
ha-icon { display: flex; flex: none; }
button, input, textarea { font: inherit; color: inherit; margin: 0; }
button {
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
  -webkit-tap-highlight-color: transparent;
}
button:disabled { cursor: default; }
:focus-visible, .swatch:has(:focus-visible), label.chip:has(:focus-visible) {
  outline: 2px solid var(--primary-color);
  outline-offset: 2px;
}

.rows { display: flex; flex-direction: column; gap: 12px; }
.line { display: flex; align-items: center; gap: 8px; }
.label, .empty { color: var(--secondary-text-color); }
.empty { margin: 0 4px; }
.words, .name, .summary, .place {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.round, .badge {
  display: grid;
  place-items: center;
  flex: none;
  width: 44px;
  height: 44px;
  border-radius: 50%;
  background: var(--surface);
}
.buttons { display: flex; justify-content: flex-end; gap: 8px; }
.button {
  flex: none;
  min-width: 80px;
  height: 44px;
  padding: 0 18px;
  border-radius: 22px;
  background: var(--tinted);
  font-weight: 500;
}
.button.quiet { background: var(--surface); }
.button.danger { color: #fff; background: var(--error-color); }
.link { flex: none; padding: 8px; border-radius: 8px; color: var(--primary-color); font-weight: 500; }
.panel:enabled .button:disabled, .power:disabled, .panel:disabled { opacity: 0.45; }

.header { display: flex; align-items: center; gap: 4px; --mdc-icon-size: 24px; }
.details {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 10px;
  min-width: 0;
  border-radius: 20px;
  text-align: start;
}
.steps { display: flex; --mdc-icon-size: 22px; }
.steps .round { background: none; }
[aria-disabled="true"] { opacity: 0.3; cursor: default; }
.badge, .power { color: var(--secondary-text-color); }
.on .badge { color: var(--lit); background: color-mix(in srgb, var(--lit) 20%, transparent); }
.on .power { color: var(--text-primary-color); background: var(--primary-color); }
.titles { display: flex; flex-direction: column; min-width: 0; }
.name { font-weight: 500; line-height: 20px; }
.summary { font-size: 12px; line-height: 16px; color: var(--secondary-text-color); }

.notice {
  display: flex;
  gap: 10px;
  margin-top: 12px;
  padding: 10px 12px;
  border-radius: 10px;
  background: color-mix(in srgb, var(--warning-color) 14%, transparent);
  line-height: 20px;
  overflow-wrap: anywhere;
}
.notice ha-icon { color: var(--warning-color); }
.stream { background: var(--surface); }
.stream ha-icon { color: var(--primary-color); }
.stream span { display: block; min-width: 0; }
.stream .label { font-size: 12px; line-height: 16px; }
.sender { font-weight: 500; }
`;
