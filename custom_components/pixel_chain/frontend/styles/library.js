// The styles of palettes, and renaming, copying, export and import.

export default `
.palette-chooser summary, .chosen-palette, .palette { display: flex; align-items: center; gap: 10px; }
.palette-chooser summary { height: 44px; padding: 0 4px; border-radius: 8px; list-style: none; cursor: pointer; }
.palette-chooser summary::-webkit-details-marker { display: none; }
.palette-chooser summary .label { flex: none; }
.palette-chooser[open] summary > ha-icon { rotate: 180deg; }
.chosen-palette { flex: 1; justify-content: flex-end; min-width: 0; }
.band {
  display: grid;
  place-items: center;
  flex: none;
  width: 72px;
  height: 24px;
  border-radius: 12px;
  background: var(--surface);
  forced-color-adjust: none;
  --mdc-icon-size: 16px;
}
.palettes > .link { min-height: 44px; }
.own-palettes .line { gap: 0; }
.built-in-palettes { display: grid; grid-template-columns: repeat(auto-fill, minmax(92px, 1fr)); gap: 2px; }
.palette { position: relative; flex: 1; min-width: 0; min-height: 44px; padding: 6px; border-radius: 14px; }
.palette:hover { background: var(--surface); }
.palette:has(:checked) { background: var(--tinted); box-shadow: inset 0 0 0 1px var(--primary-color); }
.palette:has(:focus-visible) { outline: 2px solid var(--primary-color); outline-offset: -2px; }
.palette input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: pointer; }
.built-in-palettes .palette { flex-direction: column; gap: 2px; font-size: 12px; }
.built-in-palettes .band { width: 100%; }
.built-in-palettes .words { max-width: 100%; }

.blend { height: 28px; border-radius: 8px; box-shadow: inset 0 0 0 1px var(--divider-color); }
.stops {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(30px, 1fr));
  gap: 8px;
  margin: 10px 4px 0;
}
.stops .swatch { height: 34px; aspect-ratio: auto; border-radius: 8px; }
`;

// A menu and a dialog each have a shadow root of their own.
const SHARED = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
button { border: 0; font: inherit; color: inherit; background: none; cursor: pointer; }
:focus-visible { outline: 2px solid var(--primary-color); outline-offset: -2px; }
ha-icon { display: flex; flex: none; }
[popover], dialog {
  --surface: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
  border: 1px solid var(--divider-color);
  color: var(--primary-text-color);
  background: var(--card-background-color);
  box-shadow: 0 8px 28px rgb(0 0 0 / 28%);
  font: 14px/20px var(--ha-font-family-body, Roboto, sans-serif);
}
`;

export const MENU_STYLES = `${SHARED}
:host { display: inline-flex; flex: none; }
.round { display: grid; place-items: center; width: 44px; height: 44px; padding: 0; border-radius: 50%; }
button:hover { background: color-mix(in srgb, currentColor 8%, transparent); }
[popover] { inset: auto; min-width: 190px; margin: 0; padding: 6px; border-radius: 14px; }
[popover] button {
  display: flex;
  align-items: center;
  gap: 14px;
  width: 100%;
  height: 44px;
  padding: 0 18px 0 12px;
  border-radius: 9px;
  white-space: nowrap;
  --mdc-icon-size: 20px;
}
[popover] ha-icon { color: var(--secondary-text-color); }
[popover] .danger, [popover] .danger ha-icon { color: var(--error-color); }
`;

export const DIALOG_STYLES = `${SHARED}
dialog { width: 460px; max-width: calc(100vw - 24px); padding: 24px; border-radius: 24px; }
dialog::backdrop { background: rgb(0 0 0 / 45%); }
h2 { margin: 0 0 16px; font-size: 20px; font-weight: 500; line-height: 28px; }
h2, p, label, .source, ha-alert { overflow-wrap: anywhere; }
p { margin: 0; }
fieldset, .content { display: flex; flex-direction: column; gap: 14px; min-width: 0; }
fieldset { margin: 0; padding: 0; border: 0; }
fieldset:disabled { animation: busy 0.8s 0.2s infinite alternate; cursor: progress; }
@keyframes busy { to { opacity: 0.35; } }
.content:empty { display: none; }
.note, small { color: var(--secondary-text-color); }
small { display: block; font-size: 12px; }
[type="text"], select {
  height: 44px;
  padding: 0 12px;
  border: 1px solid var(--divider-color);
  border-radius: 12px;
  font: inherit;
  font-size: 16px;
  color: inherit;
  background: var(--card-background-color);
}
.choices { max-height: 45vh; overflow: auto; border-radius: 14px; background: var(--surface); }
.choices > * { display: flex; align-items: center; gap: 12px; min-height: 48px; padding: 8px 14px; }
.choices > * + * { border-top: 1px solid var(--divider-color); }
label { cursor: pointer; }
[type="radio"] { flex: none; width: 20px; height: 20px; margin: 0; accent-color: var(--primary-color); }
[type="radio"]:focus-visible { outline-offset: 2px; }
.source span { flex: 1; }
.source .round { display: grid; place-items: center; flex: none; width: 44px; height: 44px; padding: 0; }
.source .damaged { color: var(--error-color); }
.source select { width: 48%; font-size: 14px; }
.buttons { display: flex; justify-content: flex-end; gap: 8px; margin-top: 6px; }
.buttons button, .add {
  min-width: 88px;
  height: 44px;
  padding: 0 20px;
  border-radius: 22px;
  background: var(--surface);
  font-weight: 500;
}
.buttons .primary, .add { color: var(--text-primary-color); background: var(--primary-color); }
.buttons .danger { color: #fff; background: var(--error-color); }
`;
