// The styles of the small preview and the tile feature.

export default ``;
