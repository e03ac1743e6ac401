// Random sequences of all that a user and a slow worker can do, against three promises.
import { expect, test } from "vitest";
import { readRecord } from "../../src/document/record";
import { eachLink } from "../../src/graph/graph";
import { seededRandom } from "../../src/graph/random";
import { buildModel } from "../../src/rank/model";
import { solve } from "../../src/rank/run";
import { Browser } from "./fakes";

/** What the user has made of a document. Only the places in `dragged` are theirs. */
const essenceOf = ({ title, graph, settings, kept, positions }, dragged = []) =>
  JSON.stringify([
    title,
    graph.ids,
    [...eachLink(graph)],
    settings,
    kept,
    dragged.map((id) => positions.get(id)),
  ]);

class User {
  /** Each document that has been worked on, by its title, as it was last seen. */
  made = new Map();
  count = 0;

  constructor(
    readonly tab,
    readonly random,
  ) {}

  pick = (options) => options[Math.floor(this.random() * options.length)];
  node = () => this.pick(this.tab.doc.graph.ids);
  title = () => `t${this.count++}`;

  /** A change that is undone on its own. */
  edit(change, dragged?) {
    const before = this.tab.doc;
    if (before.graph.ids.length === 0) return;
    change(this.tab.state);
    if (this.tab.doc === before) return;
    this.made.set(before.title, { dragged });
  }

  ACTS = {
    addNode: () => this.edit((state) => state.addNode()),
    addLink: () => this.edit((state) => state.addLink([this.node(), this.node()])),
    rename: () => this.edit((state) => state.renameNode(this.node(), `N${this.count++}`)),
    teleport: () => this.edit((state) => state.togglePicked("teleport", this.node())),
    keepRun: () => this.edit((state) => state.keepRun()),
    drag: () => {
      const id = this.node();
      this.edit((state) => state.moveNodes([[id, { x: 1000 + this.count++, y: 0 }]]), id);
    },
    remove: () =>
      this.edit((state) => {
        state.select({ nodes: this.tab.doc.graph.ids.length > 1 ? [this.node()] : [] });
        state.deleteSelection();
      }),
    slide: () => this.tab.state.setDamping(this.pick([0.3, 0.5, 0.7, 0.9])),
    type: async () => {
      const { tab } = this;
      tab.state.setView({ textOpen: true });
      await tab.answerAll();
      const before = tab.doc;
      const { text } = tab.state.useArrowText.getState();
      for (const typed of [text.slice(0, this.random() * text.length), "", text]) {
        tab.state.typeArrowText(typed);
        await tab.answerAll();
      }
      expect(new Set(tab.doc.graph.ids)).toEqual(new Set(before.graph.ids));
      expect({ ...tab.doc, graph: before.graph }).toEqual(before);
      tab.state.typeArrowText(`${text}${this.node()}>T${this.count++}`);
      await tab.answerAll();
      tab.state.setView({ textOpen: false });
      this.made.set(tab.doc.title, {});
    },
    link: () => this.tab.follow(`edges=A>B,B>C,C>A,C>D&teleport=A&title=${this.title()}`),
    file: () => void this.tab.state.openSources([new File(["p>q, q>r"], this.title())]),
    stored: () => void this.tab.state.openStored(this.pick(this.tab.browser.documents.records)),
    undo: () => this.tab.state.undo(),
    undoAndRedo: () => {
      const { tab } = this;
      const before = tab.doc;
      this.edit((state) => state.addNode());
      const after = tab.doc;
      tab.state.undo();
      expect(tab.doc).toEqual(before);
      tab.state.redo();
      expect(tab.doc).toEqual(after);
    },
    lateReply: async () => {
      const task = this.pick(this.tab.worker.waiting);
      if (task) await this.tab.worker.answer(task);
    },
    wait: () => this.tab.wait(this.pick([50, 400, 2000])),
    reload: async () => {
      const { tab } = this;
      // The browser asks first if anything would be lost, and the user then waits.
      if (tab.warnsOnLeaving()) await tab.settle();
      this.look();
      const before = essenceOf(tab.doc);
      await tab.reload();
      expect(essenceOf(tab.doc)).toBe(before);
    },
  };

  look() {
    const { doc } = this.tab;
    const work = this.made.get(doc.title);
    if (!work) return;
    // After an undo the node may stand where a layout put it.
    const dragged = [work.dragged].filter((id) => doc.positions.get(id)?.x >= 1000);
    Object.assign(work, { essence: essenceOf(doc, dragged), places: dragged });
  }
}

function expectRanksOfDocument({ state, doc }) {
  const { stale, graph } = state.useRuns.getState();
  if (stale) return;
  const run = state.currentRun();
  expect(graph).toBe(doc.graph);
  expect(run.settings).toEqual(doc.settings);
  if (run.ending) expect(run.steps.at(-1).ranks).toEqual(solve(buildModel(doc.graph, doc.settings)).ranks);
}

test.each(Array.from({ length: 30 }, (_, seed) => seed + 1))("sequence %i", async (seed) => {
  const browser = new Browser();
  const tab = await browser.open("edges=A>B,B>A&title=first");
  const user = new User(tab, seededRandom(seed));
  const done = [];
  for (let turn = 0; turn < 50; turn++) {
    done.push(user.pick([...Object.keys(user.ACTS), "lateReply", "lateReply", "link"]));
    await user.ACTS[done.at(-1)]();
    user.look();
    expectRanksOfDocument(tab);
  }
  await tab.settle();
  user.look();
  expect(tab.state.isComputing()).toBe(false);
  expectRanksOfDocument(tab);

  const work = [...browser.documents.stored.values()].filter(({ record }) => record.work).map(readRecord);
  expect(user.made.size).toBeGreaterThan(0);
  for (const { essence, places } of user.made.values())
    expect(
      work.map((doc) => essenceOf(doc, places)),
      done.join(" "),
    ).toContain(essence);
});
