import { expect, test } from "vitest";
import { Browser } from "./fakes";

const stopOn = ({ state }) => state.stopAt(state.guidedPlace());

const act = (tab, fragment) => tab.do((state) => state.act(state.guidedPlace(), fragment));

test("a number opens the stop that it was released for, and the address then names it", async () => {
  const tab = await new Browser().open("lesson=intro&stop=6");
  expect([stopOn(tab).title, tab.key("stop")]).toEqual(["Dead ends", "dead-ends"]);
  await tab.reload();
  expect(stopOn(tab).title).toBe("Dead ends");
  for (const [fragment, name] of [
    ["example=attard&stop=6", "classic"],
    ["stop=guess", "guess"],
    ["lesson=intro", "search"],
    ["lesson=practice&seed=7&stop=12", "12"],
  ]) {
    await tab.follow(fragment);
    await tab.settle();
    expect([tab.key("stop"), tab.messages.error]).toEqual([name, undefined]);
  }
  await tab.follow("lesson=maths&stop=nowhere");
  await tab.settle();
  expect(tab.messages.error.text).toMatch(/"nowhere"/);
});

test("an answer that was stored before the lesson was rewritten still counts", async () => {
  const tab = await new Browser().open("lesson=intro&stop=2");
  tab.close();
  const answers = { "8a2d1b69cb5537c8/ask": { given: "5/8", verdict: { right: true, reply: "" } } };
  tab.state.keepInTab("pagerank-explorer:answers", answers);
  await tab.reload();
  expect([stopOn(tab).title, tab.state.openQuestion(stopOn(tab))]).toEqual(["One step by hand", undefined]);
});

test("an action changes what it names and nothing else, and can be undone", async () => {
  const tab = await new Browser().open("lesson=intro&stop=open-trap");
  await act(tab, "add=F>B");
  await act(tab, "d=0&at=1&select=B&show=H");
  const { usePlayhead, useView, useWalk } = tab.state;
  expect([tab.doc.graph.targets.length, tab.ranks.A, tab.key("stop")]).toEqual([
    11,
    expect.closeTo(1 / 6, 9),
    "open-trap",
  ]);
  expect([usePlayhead.getState().step, useView.getState().selection.nodes, useWalk.getState().laid]).toEqual([
    1,
    ["B"],
    { show: ["H"] },
  ]);
  await tab.do((state) => state.undo());
  expect(tab.doc.settings.d).toBe(1);
  await act(tab, "stop=traps");
  expect([stopOn(tab).name, useWalk.getState().laid]).toEqual(["traps", undefined]);
});

test("an action gives no answer away", async () => {
  const tab = await new Browser().open("lesson=intro&stop=traps");
  await act(tab, "solver=algebraic&at=end");
  expect([tab.doc.settings.solver, tab.state.usePlayhead.getState().position]).toEqual(["power", 0]);
});

test("a false claim in a lesson of one's own is reported as it opens", async () => {
  const tab = await new Browser().open();
  await tab.openFile("week.md", "# W\n\n## One\n\n[scene](#edges=A>B)\n\n[A](#claim=leader:end) leads.");
  expect(tab.messages.error.text).toBe('Stop 1, line 7: The claim "A" is false: B leads.');
});

test("the author of a lesson is warned as its file opens, and a reader of its link is not", async () => {
  const tab = await new Browser().open();
  await tab.openFile("week.md", "# W\n\n## One\n\nNow [lower d](#d=0.5).");
  expect(tab.messages.notice.text).toMatch(/^Stop 1, line 5: "lower d" is the stop's first link/);
  expect([tab.doc.settings.d, tab.messages.error]).toEqual([0.5, undefined]);
  await tab.reload();
  expect([stopOn(tab).title, tab.messages.notice]).toEqual(["One", undefined]);
});

test("a clicker plays one step of a stop, shows where it ends, and goes on", async () => {
  const press = (tab, key) => tab.do((state) => state.CLICKER_COMMANDS[key].run());
  async function pressedThrough(tab) {
    const [stop, seen] = [stopOn(tab), []];
    while (stopOn(tab) === stop && seen.length < 10) {
      seen.push(tab.key("phase") ?? tab.key("at"));
      await press(tab, "forwards");
    }
    return seen.slice(1);
  }
  const tab = await new Browser().open("lesson=intro&stop=repeat");
  expect(await pressedThrough(tab)).toEqual(["split", "follow", "add", "1", "end"]);

  // It opens at step 3, and there is no call to walk back to step 0.
  await tab.follow("lesson=intro&stop=cures");
  await tab.settle();
  await press(tab, "back");
  expect(stopOn(tab).name).toBe("dead-ends");

  // The step that was asked about is as far as a question goes.
  await tab.do((state) => state.giveUp(stopOn(tab), stopOn(tab).view.ask));
  expect(tab.state.usePlayhead.getState().position).toBe(1);
  await press(tab, "forwards");
  expect(stopOn(tab).name).toBe("cures");
});
