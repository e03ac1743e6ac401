import { expect, it } from "vitest";
import { previewFile, readGraph } from "../../src/formats/read";
import { expectRefusal, sketch } from "./reading";

const CRAWL = `Type,Source,Destination,Place
Hyperlink,//s/a,//s/b,Content
Hyperlink,//s/a,//s/c,Footer
Image,//s/a,//s/a.png,Content
Hyperlink,//s/b,//t/x,Content
Hyperlink,//t/x,//s/a,"Side, left"`.replaceAll("//", "https://");

const where = (column, ...values) => ({ where: [{ column, values }] });

it.each([
  [where("Place", "Content"), "s/a>s/b s/b>t/x"],
  [where("place", "footer", " Content"), "s/a>s/b s/a>s/c s/b>t/x"],
  [where("Place", "Side", " left"), "t/x>s/a"],
  [{ withinSite: true }, "s/a>s/b s/a>s/c"],
  [{ withinSite: true, ...where("Place", "Content") }, "s/a>s/b"],
])("keeps the rows of %j, and only their nodes", (options, wanted) =>
  expect(sketch(readGraph(CRAWL, options).graph).replaceAll("https://", "")).toBe(wanted),
);

it.each([
  [CRAWL, where("Where", "Content"), /"Destination" and "Place"/],
  [CRAWL, where("Place", "Content", "Head"), /"Head".*"Content", "Footer"/],
  [CRAWL, { withinSite: true, ...where("Place", "Side, left") }, /Every row/],
  ["from,to\na,b", { withinSite: true }, /no site/],
  ["digraph { a -> b }", where("a", "b"), /only of a table/],
])("refuses what cannot be kept: %#", (text, options, message) => expectRefusal(text, message, options));

it("counts the rows of links for each value", () => {
  expect(previewFile(CRAWL).rowChoices).toEqual({
    columns: [{ name: "Place", counts: Object.entries({ Content: 2, Footer: 1, "Side, left": 1 }) }],
    site: { host: "s", rows: 2 },
  });
});

it("says that rows which are not followed count, until they are left out", () => {
  const crawl = "Source,Destination,Follow\na,b,true\nb,c,FALSE\nb,a,true";
  const { graph, notices } = readGraph(crawl);
  expect(sketch(graph)).toBe("a>b b>c b>a");
  expect(notices).toEqual([
    { id: "unfollowed", text: expect.stringMatching(/^1 row .*--where Follow=true/) },
  ]);
  expect(readGraph(crawl, where("Follow", "true")).notices.map(({ id }) => id)).not.toContain("unfollowed");
});
