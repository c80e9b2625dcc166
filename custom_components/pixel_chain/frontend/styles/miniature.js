// The preview's backdrop is dark in both themes, as light only glows in the dark.

export const MINIATURE_STYLES = `
:host {
  display: block;
  position: relative;
  height: 64px;
  overflow: hidden;
  contain: strict;
  border-radius: inherit;
  background: var(--pixel-chain-backdrop, #101218);
}
:host([hidden]) {
  display: none;
}
.stage {
  position: absolute;
  inset: var(--pixel-chain-preview-padding, 10px 14px);
  transition: opacity 0.3s, filter 0.3s;
}
.stage.blank {
  opacity: 0;
}
.stage.stale {
  opacity: 0.45;
  filter: grayscale(1);
}
canvas {
  position: absolute;
  inset: 0;
  margin: auto;
  width: var(--width);
  height: var(--height);
}
.glow {
  filter: blur(11px) saturate(1.5);
  opacity: 0.55;
}
.one-row .glow {
  opacity: 0.85;
  transform: scaleY(1.5);
}
.lamps {
  image-rendering: pixelated;
  mask-size: var(--cell-width) var(--cell-height);
}
.dots .lamps {
  mask-image: radial-gradient(closest-side, #000 calc(82% - 0.5px), transparent calc(82% + 0.5px));
}
.bars .lamps {
  mask-image: linear-gradient(transparent 20%, #000 20% 80%, transparent 80%);
  mask-size: 100% var(--cell-height);
}
.bars.one-row .lamps {
  mask-image: none;
  height: calc(var(--height) * 0.55);
  border-radius: 99px;
}
.screen .lamps {
  border-radius: 4px;
}
`;
