// The Shape tab: a chain's wiring and its segments, edited by sight through their flows.

import { segmentColor } from "../colors.js";
import { DOMAIN } from "../config.js";
import { Question } from "../controls/question.js";
import { element, fill, icon, iconButton, label, setText } from "../dom.js";
import { indexesIn, writeRanges } from "../shape.js";
import { explain } from "../texts.js";
import { RangeTool } from "../tools/range.js";
import { FlowForm } from "./flow-form.js";
import { optionsRoute, subentryRoute } from "./flow.js";
import { answersTo, marksOf } from "./shape-marks.js";
import { RulerTrial, SHOW_RULER } from "./shape-ruler.js";

/** @import { Hass, Range, View } from "../types.js" */
/** @import { Flow, Values } from "./flow.js" */
/** @import { Drag } from "./shape-marks.js" */
/** @import { Trial } from "./shape-ruler.js" */

/**
 * @typedef {{id: string, type: string, title: string, light: string | null, ranges: Range[]}} Subentry
 * @typedef {{entry_id: string, segments: Subentry[], trial: Trial | null}} ChainShape
 * @typedef {Partial<Subentry>} Subject What is being edited. With no type, the chain's wiring.
 */

/** @type {Record<string, string>} The hint for each page on which a drag counts. */
const HINTS = {
  "": "shape_drag_segment",
  ends: "shape_drag_segment",
  ranges: "shape_drag_ranges",
  even_steps: "shape_drag_first_step",
  uneven_steps: "shape_drag_steps",
  shape: "shape_drag_unused",
};
const MOST_LISTED_RANGES = 3;

export class ShapeTab {
  icon = "vector-polyline-edit";
  worksUnplugged = true;

  #range = new RangeTool((from, to, done) => this.#onDrag(from, to, done));
  /** @type {RangeTool | undefined} It is withdrawn while a drag would do nothing. */
  tool = this.#range;
  #form = new FlowForm();
  #ruler = new RulerTrial(this.#form, async () => (await this.#read())?.trial ?? null);
  #question = new Question();
  #problem = element("ha-alert", { "alert-type": "error", hidden: "" });
  #hintWords = element("span", { role: "status" });
  #hint = element("p", { class: "shape-hint" }, icon("gesture-swipe-horizontal"), this.#hintWords);
  #list = element("div", { class: "shape-list" });
  node = element(
    "div",
    { class: "shape" },
    this.#problem,
    this.#hint,
    this.#question.node,
    this.#list,
    this.#form,
  );

  /** @type {View | null} */
  #view = null;
  /** @type {ChainShape | null} */
  #shape = null;
  /** What the feed said when the shape was last read. */
  #readFor = "";
  /** @type {Subject | null} */
  #subject = null;
  /** @type {Pick<Drag, "before" | "values"> & {from: number} | null} The drag under way. */
  #drag = null;

  constructor() {
    this.#form.aside.append(this.#ruler.node);
  }

  /** @param {Hass} hass */
  isOffered(hass) {
    return hass.user?.is_admin ?? false;
  }

  /** @param {View} view */
  update(view) {
    const moved = view.config.entity !== this.#view?.config.entity;
    this.#view = view;
    if (moved) {
      this.#shape = null;
      this.#form.close();
    }
    const segments = view.light.segments.map(({ light, first, last }) => [
      view.nameOf(light),
      first,
      last,
    ]);
    const readFor = JSON.stringify([view.config.entity, view.status, segments]);
    if (readFor !== this.#readFor) {
      this.#readFor = readFor;
      this.#read();
    }
    this.#render();
  }

  leave() {
    this.#view = null;
    this.#readFor = "";
    this.#problem.hidden = true;
    this.#question.close();
    this.#form.close();
  }

  async #read() {
    if (!this.#view) return null;
    const { hass, config } = this.#view;
    /** @type {ChainShape | null} The notices say why a chain does not answer. */
    const shape = await hass
      .callWS({ type: `${DOMAIN}/shape`, entity_id: config.entity })
      .catch(() => null);
    if (config.entity !== this.#view?.config.entity) return null;
    this.#shape = shape;
    this.#render();
    return shape;
  }

  /** The segment that the page shows in place of its chain, if any. */
  get #alone() {
    return this.#shape?.segments.find(({ light }) => light === this.#view?.config.entity);
  }

  /** The open page as `HINTS` and `answersTo` name it, if it takes drags. */
  get #page() {
    const { flow } = this.#form;
    const first = !flow || (flow.onFirstPage && this.#subject?.type === "segment");
    const page = first ? "" : flow.step?.step_id;
    return this.#shape && !this.#alone && page !== undefined && page in HINTS ? page : null;
  }

  /** @returns {Range[]} */
  get #marks() {
    const { flow } = this.#form;
    if (!flow || !this.#view || this.#alone) return [];
    const typed = marksOf({ ...flow.answers, ...flow.values }, this.#view.light.length);
    return typed ?? this.#subject?.ranges ?? [];
  }

  /** @param {number} from @param {number} to @param {boolean} done */
  #onDrag(from, to, done) {
    const [page, { flow }] = [this.#page, this.#form];
    if (page === null || !this.#view) return;
    if (this.#drag?.from !== from) this.#drag = { from, before: this.#marks, values: flow?.values };
    const drag = { ...this.#drag, to };
    if (done) this.#drag = null;
    if (!flow && !done) return;
    const answers = answersTo(drag, this.#view.light, page);
    if (flow) this.#form.answer(answers);
    else this.#edit({ type: "segment" }, answers);
  }

  /** @param {Subject} subject @param {Values} answers */
  #edit(subject, answers = {}) {
    if (!this.#view || !this.#shape) return;
    const { type, id } = subject;
    const entry = this.#shape.entry_id;
    this.#subject = subject;
    this.#problem.hidden = true;
    this.#question.close();
    const route = type ? subentryRoute(entry, type, id) : optionsRoute(entry, "shape");
    /** @param {Flow} flow */
    const asksName = (flow) => Boolean(type) && flow.onFirstPage;
    this.#form.open(
      this.#view.hass,
      route,
      { ...answers, [SHOW_RULER]: false },
      {
        hidden: [SHOW_RULER],
        // The trial says what the ruler shows, and the preview where the others lie.
        placeholders: { ruler: "", others: "" },
        hasNextPage: (flow) => asksName(flow) || (flow.values.shape ?? "line") !== "line",
        canSkipAhead: (flow) => asksName(flow) && (Boolean(id) || "first" in flow.answers),
        onChange: () => this.#render(),
        onEnd: () => this.#onEnd(),
      },
    );
    this.#render();
  }

  #onEnd() {
    const focused = this.#form.matches(":focus-within");
    this.#subject = this.#drag = null;
    this.#render();
    if (focused) this.#list.querySelector("button")?.focus({ preventScroll: true });
    this.#read();
  }

  /** @param {View} view @param {Subentry} segment */
  #delete({ hass, text }, { id, title }) {
    this.#question.ask(text, text("shape_delete_question", { name: title }), "delete", async () => {
      const message = {
        type: "config_entries/subentries/delete",
        entry_id: this.#shape?.entry_id,
        subentry_id: id,
      };
      const problem = await hass.callWS(message).then(
        () => "",
        (error) => explain(hass, error),
      );
      setText(this.#problem, problem);
      this.#problem.hidden = !problem;
      this.#read();
    });
  }

  #render() {
    const view = this.#view;
    if (!view) return;
    const [editing, page, marks] = [this.#form.flow !== null, this.#page, this.#marks];
    this.#range.mark(marks);
    const tool = page !== null || marks.length ? this.#range : undefined;
    if (tool !== this.tool) {
      this.tool = tool;
      // Picking draws the workbench anew, which hands the tool to the strip.
      queueMicrotask(() => this.#view?.pick(this.#view.picked?.light ?? ""));
    }
    this.#form.hidden = !editing;
    this.#list.hidden = editing || !this.#shape;
    this.#hint.hidden = page === null;
    if (page !== null) {
      const hint = editing ? HINTS[page] : "shape_drag_new";
      const marked = marks.length ? `${describeExtent(view, marks)}. ` : "";
      setText(this.#hintWords, marked + view.text(hint));
    }
    this.#ruler.update(view);
    const { map, length, segments } = view.light;
    const shown = [
      view.text("shape"),
      this.#shape?.segments,
      map?.kind,
      map?.width,
      map?.height,
      length,
    ];
    fill(this.#list, [view.config.entity, shown, segments.map(({ light }) => light)], () =>
      this.#rows(view),
    );
  }

  /** @param {View} view */
  #rows(view) {
    const { text, light } = view;
    const alone = this.#alone;
    if (alone)
      return [
        this.#segmentRow(view, alone),
        element("p", { class: "empty" }, text("shape_on_chain")),
      ];
    /** @param {string} type @param {string} picture */
    const adder = (type, picture) =>
      element(
        "button",
        { class: "button", type: "button", click: () => this.#edit({ type }) },
        icon(picture),
        text(`shape_add_${type}`),
      );
    const panel = light.map?.kind === "panel" ? light.map : null;
    const wiring = panel
      ? text("shape_is_panel", { width: panel.width, height: panel.height })
      : text("shape_is_line", { count: light.length });
    return [
      element("h3", {}, text("segments")),
      ...(this.#shape?.segments ?? []).map((segment) => this.#segmentRow(view, segment)),
      element(
        "div",
        { class: "shape-adders" },
        adder("segment", "plus"),
        adder("stairs", "stairs"),
      ),
      element("h3", {}, text("shape_wiring")),
      row(icon(panel ? "grid" : "led-strip-variant"), wiring, text("shape_wiring_about"), () =>
        this.#edit({}),
      ),
    ];
  }

  /** @param {View} view @param {Subentry} segment */
  #segmentRow(view, segment) {
    const { type, title, ranges } = segment;
    const picture = icon(type === "stairs" ? "stairs" : "ray-start-end");
    const number = view.light.segments.findIndex(({ light }) => light === segment.light);
    if (number >= 0) picture.style.setProperty("--mark", segmentColor(number));
    const node = row(picture, title, describeExtent(view, ranges), () => this.#edit(segment));
    if (this.#alone) return node;
    const remove = iconButton("delete-outline", () => this.#delete(view, segment));
    label(remove, view.text("shape_delete", { name: title }));
    node.append(remove);
    return node;
  }
}

/** @param {View} view @param {Range[]} ranges */
function describeExtent({ text }, ranges) {
  const count = indexesIn(ranges).length;
  if (ranges.length > MOST_LISTED_RANGES)
    return text("shape_many_ranges", { count, ranges: ranges.length });
  return text("shape_ranges", { count, ranges: writeRanges(ranges, "–") });
}

/** @param {HTMLElement} picture @param {string} name @param {string} summary @param {() => void} click */
function row(picture, name, summary, click) {
  const titles = element(
    "span",
    { class: "shape-titles" },
    element("span", { class: "shape-name" }, name),
    element("span", { class: "shape-summary" }, summary),
  );
  const edit = element(
    "button",
    { class: "shape-edit", type: "button", click },
    picture,
    titles,
    icon("pencil-outline"),
  );
  return element("div", { class: "shape-row" }, edit);
}
