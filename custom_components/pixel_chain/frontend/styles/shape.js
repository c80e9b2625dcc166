// The styles of the studio's Shape tab.

export default ``;
