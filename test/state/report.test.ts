import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Browser } from "./fakes";

const ASKING = ["rank:1:C", "rank:1:A", "total:1", "leader:1", "rank:1:B"]
  .map((ask, place) => `## Q${place + 1}\n\n[scene](#edges=A>B,A>C,B>C,C>A&d=1&ask=${ask})\n`)
  .join("\n");

async function answer(tab, index, ...texts) {
  const { course } = tab.state.guidedPlace();
  const stop = course.stops[index];
  await tab.do((state) => state.goTo({ course, index }));
  for (const text of texts) {
    tab.state.giveAnswer(stop, text);
    await tab.do((state) => void state.checkAnswer(stop, stop.view.ask));
  }
  return stop;
}

const rowsOf = ({ state }) => {
  const { course } = state.guidedPlace();
  return state
    .reportCsv({ course, index: course.stops.length - 1 })
    .trim()
    .split("\r\n");
};

test("the report tells first tries from the rest, keeps text as text, and outlives a reload", async () => {
  const tab = await new Browser().open();
  await tab.openFile(
    "week.md",
    `# W\n\n${ASKING}\n## Pick\n\nLook.\n\nIs **A**\nfirst?\n\n- [ ] No\n- [x] Yes, $x$\n  > Quite.`,
  );
  await answer(tab, 0, "", "half", "1/2", "0.9");
  const second = await answer(tab, 1, "0.25", "0.25");
  await tab.do((state) => state.clearAnswers(second));
  await answer(tab, 1, "0.33");
  const third = await answer(tab, 2);
  await tab.do((state) => state.giveUp(third, third.view.ask));
  await answer(tab, 2, "1");
  await answer(tab, 3, "=1+1");
  const { key } = tab.state.questionsUpTo({ ...tab.state.guidedPlace(), index: 5 }).at(-1);
  await tab.do((state) => state.noteTry(key, { given: "1", right: true }));
  await tab.reload();
  expect(rowsOf(tab)).toEqual([
    "lesson,stop,title,question,wording,first answer,last answer,tries,result",
    `W,1,Q1,rank:1:C,What will C have after step 1?,"'1/2","'1/2",1,Right at the first try`,
    "W,2,Q2,rank:1:A,What will A have after step 1?,0.25,0.33,2,Right at a later try",
    "W,3,Q3,total:1,What will the total be after step 1?,1,1,1,The answer was shown",
    `W,4,Q4,leader:1,Which page will lead after step 1?,"'=1+1","'=1+1",1,Not right yet`,
    "W,5,Q5,rank:1:B,What will B have after step 1?,,,0,Not answered",
    `W,6,Pick,multiple choice,Is A first?,"Yes, x","Yes, x",1,Right at the first try`,
  ]);
});

test.each([
  [1, `"'5/8",,"Right, with tries not counted"`],
  [2, `0.5,"'5/8",2,Right at a later try`],
])("answers stored in version %i are reported for what they are", async (version, ending) => {
  const tab = await new Browser().open("lesson=intro");
  tab.close();
  const stored = readFileSync(new URL(`../frozen/answers-v${version}.json`, import.meta.url), "utf8");
  tab.state.keepInTab("pagerank-explorer:answers", JSON.parse(stored));
  await tab.reload();
  expect(rowsOf(tab).find((row) => row.includes("One step by hand"))).toContain(ending);
});
