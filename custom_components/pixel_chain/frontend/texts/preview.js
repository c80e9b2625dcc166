// The words for the small preview and the tile feature.

export default {};
