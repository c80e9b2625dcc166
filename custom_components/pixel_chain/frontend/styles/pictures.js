// The styles of pictures and playlists.

export default `
.picture { gap: 0; height: 36px; padding: 0; border-radius: 18px; font-size: inherit; }
.picture button { height: 100%; border-radius: 18px; }
.picture .words { min-width: 44px; padding-inline: 14px 4px; }
.picture .words:only-child { padding-inline: 14px; }
.delete { flex: none; padding: 0 9px; color: var(--secondary-text-color); --mdc-icon-size: 16px; }

.list { max-height: 240px; margin: 0; padding: 0; overflow: hidden auto; scrollbar-width: thin; }
.list li { display: flex; align-items: center; padding: 3px 4px; border-radius: 12px; }
.list button { outline-offset: -2px; }
.list .words { flex: 1; margin-inline: 10px 4px; text-align: start; }
.list button.round { width: 36px; color: var(--secondary-text-color); background: none; }
.list [aria-current="true"] { background: var(--tinted); font-weight: 500; }
.list [aria-current="true"] span.round {
  color: var(--text-primary-color);
  background: var(--primary-color);
}
.play { display: flex; flex: 1; align-items: center; min-width: 0; border-radius: 20px; }
.entries { border-radius: 12px; background: var(--surface); }
.entries li { padding: 0 0 0 4px; }
.draft .tiles { max-height: 200px; grid-template-columns: repeat(auto-fill, minmax(88px, 1fr)); }

@container (max-width: 270px) { .entries .thumbnail, .current .thumbnail { display: none; } }
`;
