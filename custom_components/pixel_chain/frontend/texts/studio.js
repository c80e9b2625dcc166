// The words for the studio's pages.

export default {};
