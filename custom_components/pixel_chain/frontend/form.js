// Home Assistant's form, which it loads only along with the editor of one of its own cards.

export async function loadForm() {
  if (customElements.get("ha-form")) return;
  const app = /** @type {{loadCardHelpers?: () => Promise<any>}} */ (window);
  if (!app.loadCardHelpers) await loadDashboardCode();
  const helpers = await app.loadCardHelpers?.();
  await helpers.createCardElement({ type: "button" }).constructor.getConfigElement?.();
}

/** The card helpers come with the dashboards, which a direct visit to the studio has not loaded. */
async function loadDashboardCode() {
  await customElements.whenDefined("partial-panel-resolver");
  const resolver = /** @type {any} */ (document.createElement("partial-panel-resolver"));
  const panels = { dashboard: { url_path: "dashboard", component_name: "lovelace" } };
  await resolver._getRoutes(panels).routes.dashboard.load();
}
