// The styles of blueprints and scheduling.

export default ``;
