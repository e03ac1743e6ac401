// The built page, as the tests drive it: through its named roles, and with the real mouse.
import { expect, type Page } from "@playwright/test";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const PAGE_FILE = join(import.meta.dirname, "../../dist/index.html");
export const PAGE_URL = pathToFileURL(PAGE_FILE).href;

export class Explorer {
  constructor(readonly page: Page) {}

  get status() {
    return this.page.getByRole("status", { name: "Run status" });
  }

  get table() {
    return this.page.getByRole("table", { name: "Ranks" });
  }

  get alert() {
    return this.page.getByRole("alert");
  }

  get graph() {
    return this.page.getByRole("application", { name: "Graph" });
  }

  get damping() {
    return this.page.getByRole("slider", { name: "Damping factor" });
  }

  /** As most readers have it: a link without `at` plays, and steps glide. Call it before `open`. */
  async allowMotion() {
    await this.page.emulateMedia({ reducedMotion: "no-preference" });
  }

  async open(fragment = "", url = PAGE_URL) {
    await this.page.goto(fragment ? `${url}#${fragment}` : url);
    await expect(this.status).toHaveAttribute("aria-busy", "false");
  }

  /** Hurries a playing page until its status matches. It needs `page.clock.install()` before `open`. */
  async playUntil(status) {
    const nextFrame = async () => {
      // The player takes at most a tenth of a second from one frame.
      await this.page.clock.fastForward(100);
      return this.status.textContent();
    };
    await expect.poll(nextFrame, { intervals: [0], timeout: 60_000 }).toMatch(status);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async click(name) {
    await this.button(name).click();
  }

  /** Gives a command by its button or, if it has none, from a menu. */
  async command(name, menu = "Menu") {
    if (await this.button(name).first().isVisible()) return this.button(name).first().click();
    await this.click(menu);
    await this.page.getByRole("menuitem", { name }).click();
    await expect(this.page.getByRole("menu")).toBeHidden();
  }

  async openExamples() {
    await this.page.getByTitle("Choose an example").click();
  }

  async openMoreSettings() {
    await this.page.getByText("More settings").click();
  }

  /** Sets a ready-made set of runs side by side, such as "All solvers". */
  async compare(set) {
    await this.command(set, "More comparisons");
  }

  setting(label) {
    return this.page.getByRole("combobox", { name: label });
  }

  async set(label, value) {
    if (!(await this.setting(label).isVisible())) await this.openMoreSettings();
    await this.setting(label).selectOption(value);
  }

  async setDamping(d) {
    await this.damping.fill(d);
  }

  async tab(name) {
    await this.page.getByRole("tab", { name }).click();
  }

  async choose(label, value) {
    await this.page.getByRole("combobox", { name: label }).selectOption(value);
  }

  get fileInput() {
    return this.page.getByLabel("Open a graph file");
  }

  async openFile(name, content) {
    await this.fileInput.setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  /** The table's ranks by name, once the runs are those of the document. */
  async ranks() {
    await expect(this.status).toHaveAttribute("aria-busy", "false");
    const rows = await this.table
      .locator("tbody tr:has(data)")
      .evaluateAll((all) =>
        all.map((row) => [row.querySelector("th").textContent, Number(row.querySelector("data").value)]),
      );
    return Object.fromEntries(rows);
  }

  /** The cells of the row with this heading, in the Ranks table or the one named. */
  cells(heading, table: string | RegExp = "Ranks") {
    return this.page
      .getByRole("table", { name: table })
      .getByRole("row")
      .filter({ has: this.page.getByRole("rowheader", { name: heading, exact: true }) })
      .getByRole("cell");
  }

  /** A key of the address's fragment. It is written a moment after a change, so poll it. */
  key(name) {
    return new URLSearchParams(new URL(this.page.url()).hash.slice(1)).get(name);
  }

  /** Where a node is on the page, and its radius there. */
  async node(id) {
    await expect(this.status).toHaveAttribute("aria-busy", "false");
    const find = () =>
      this.graph.evaluate(async (frame, id) => {
        await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
        // The board catches up with the picture when a pointer comes near.
        frame.dispatchEvent(new PointerEvent("pointerover"));
        await new Promise(requestAnimationFrame);
        const node = frame.firstElementChild._cyreg.cy.nodes().filter((each) => each.data("name") === id)[0];
        const { left, top } = frame.getBoundingClientRect();
        return (
          node && {
            x: left + node.renderedPosition("x"),
            y: top + node.renderedPosition("y"),
            radius: node.renderedWidth() / 2,
          }
        );
      }, id);
    await expect.poll(find).toBeTruthy();
    return find();
  }

  async drag(...points) {
    const { mouse } = this.page;
    await mouse.move(points[0].x, points[0].y);
    await mouse.down();
    for (const { x, y } of points.slice(1)) await mouse.move(x, y, { steps: 4 });
    await mouse.up();
  }
}
