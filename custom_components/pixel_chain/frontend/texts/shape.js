// The words for the studio's Shape tab.

export default {};
