// The styles of palettes, and renaming, copying, export and import.

export default `
.palettes {
  grid-template-columns: repeat(7, 1fr);
  max-height: 156px;
  margin-block: -4px;
  padding-block: 4px;
  overflow: hidden auto;
}
.palettes .swatch { height: 28px; border-radius: 8px; }
@container (min-width: 400px) {
  .palettes { grid-template-columns: repeat(10, 1fr); gap: 7px; }
  .palettes .swatch { aspect-ratio: auto; }
}

.blend { height: 28px; border-radius: 8px; box-shadow: inset 0 0 0 1px var(--divider-color); }
.stops {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(30px, 1fr));
  gap: 8px;
  margin: 10px 4px 0;
}
.stops .swatch { height: 34px; aspect-ratio: auto; border-radius: 8px; }
`;
