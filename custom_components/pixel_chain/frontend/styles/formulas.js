// The styles of the formulas' page.

export default `
.formulas {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 340px;
  align-items: start;
  gap: 28px var(--margin);
  max-width: 1480px;
  margin: 0 auto;
  padding: var(--margin);
}
.formulas h2 { grid-column: 1 / -1; margin: 0 4px 8px; font-size: 16px; font-weight: 500; }
.formulas code { font-family: var(--ha-font-family-code, monospace); white-space: pre-wrap; }
.desk, .cheat-sheet {
  border: 1px solid var(--divider-color);
  border-radius: 22px;
  background: var(--paper);
}
.desk {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: minmax(0, 5fr) minmax(0, 7fr);
  gap: 12px;
  padding: 8px;
  scroll-margin: var(--margin);
}
.stage { display: grid; align-content: center; gap: 20px; padding: 20px; border-radius: 15px; }
.stage { background: var(--ground); }
.stage canvas {
  width: 100%;
  aspect-ratio: var(--columns, 40) / var(--rows);
  image-rendering: pixelated;
  mask: radial-gradient(closest-side, #000 74%, #0004 92%) 0 0 / calc(100% / var(--columns))
    calc(100% / var(--rows));
}
.stage p { margin: 0; color: #b8bcc4; font-size: 13px; text-align: center; overflow-wrap: anywhere; }
.panel-dots { --rows: 20; }
.line-dots { --rows: 1; }
.writing { padding: 4px 4px 4px 0; }
.writing > :first-child { display: flex; flex: 1; flex-direction: column; }
.code {
  flex: 1;
  min-height: 112px;
  overflow: hidden;
  border: 1px solid var(--divider-color);
  border-radius: 12px;
  font-size: 15px;
  background: var(--code-editor-background-color, var(--card-background-color));
  cursor: text;
  --code-mirror-max-height: 50vh;
  --code-editor-gutter-color: transparent;
}
.code:focus-within { border-color: var(--primary-color); }
.code.refused { border-color: var(--warning-color); }
.writing .remark { width: 100%; margin-top: 8px; border-radius: 12px; text-align: start; }
.writing .remark .rows { gap: 4px; }
.writing mark { color: inherit; background: none; text-decoration: underline wavy var(--error-color); }
.writing mark { font-weight: 700; }
.trials { display: flex; flex-wrap: wrap; gap: 4px 16px; overflow-wrap: anywhere; }
.trials a { padding: 4px; color: var(--primary-color); text-decoration: underline; }
.uses { display: grid; grid-template-columns: repeat(auto-fit, minmax(240px, 1fr)); gap: 8px 20px; }
.uses select {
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
.uses .primary { color: var(--text-primary-color); background: var(--primary-color); }
.uses :disabled { opacity: 0.45; }
.shelves { display: grid; gap: 20px; }
.shelf { display: grid; grid-template-columns: repeat(auto-fill, minmax(150px, 1fr)); gap: 6px; }
.shelf .tile { width: 100%; font-size: 13px; --tint: #ffc887; }
.shelf .round { color: var(--secondary-text-color); background: none; }
.cheat-sheet { padding: 16px 12px 4px; }
.cheat-sheet p { margin: 12px 4px; color: var(--secondary-text-color); font-size: 13px; }
.cheat-sheet code { display: block; margin-bottom: 2px; color: var(--primary-text-color); }
@media (max-width: 900px) {
  .formulas, .desk { grid-template-columns: minmax(0, 1fr); }
  .desk { gap: 8px; }
  .stage { grid-template-columns: min(100%, 440px); justify-content: center; gap: 10px; padding: 12px; }
  .writing { padding: 0; }
  .code { font-size: 16px; }
  .shelf { grid-template-columns: repeat(auto-fill, minmax(104px, 1fr)); gap: 2px; }
}
`;
