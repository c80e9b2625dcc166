// The styles of the page of blueprints.

export default `
.automations {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
  gap: 16px;
}
.automations > p { grid-column: 1 / -1; margin: 0 4px; }
.own-automations { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; gap: 8px 16px; }
.own-automations h2 { grid-column: 1 / -1; margin: 0 4px; font-weight: 400; }
.own-automations a {
  display: flex;
  align-items: center;
  gap: 12px;
  min-height: 52px;
  padding-inline: 16px 8px;
  border: 1px solid var(--divider-color);
  border-radius: 16px;
  color: inherit;
  background: var(--paper);
  text-decoration: none;
}
.own-automations a:hover { border-color: var(--primary-color); }
.own-automations .words { flex: 1; }
.own-automations [icon="mdi:robot"] { color: var(--primary-color); }
.blueprint {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 8px 8px 16px;
  border: 1px solid var(--divider-color);
  border-radius: 16px;
  background: var(--paper);
  text-align: start;
}
.blueprint:hover { border-color: var(--primary-color); }
.blueprint strong { display: flex; gap: 8px; margin: 4px 8px 0; font-size: 16px; font-weight: 500; }
.blueprint ha-icon { align-self: center; color: var(--primary-color); }
.blueprint .label { margin: 0 8px; }
.glimpse { width: 100%; padding: 24px 16px; border-radius: 10px; background: var(--ground); }
.glimpse span {
  display: block;
  aspect-ratio: 15;
  background: linear-gradient(90deg, var(--colors));
  mask: radial-gradient(closest-side, #000 62%, #0004 68%, transparent) 0 0 / calc(100% / 15) 100%;
}
`;
