// The styles of the studio's pages.

export default ``;
