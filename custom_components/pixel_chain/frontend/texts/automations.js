// The words for blueprints and scheduling.

export default {};
