import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readDocument } from "../../src/document/readFile";
import { orFolder } from "../../src/document/readFolder";
import { noticesOf, sketch } from "./reading";

const read = (input, options = {}) => orFolder(() => readDocument(input, options), options);
const folder = (files) =>
  read(
    Object.entries(files).map(([name, content]) => ({ name, content })),
    { isFolder: true },
  );
const zipped = (files) =>
  read(
    zipSync(Object.fromEntries(Object.entries<string>(files).map(([name, text]) => [name, strToU8(text)]))),
  );

const EMPTY_PAGES = {
  "index.html": "",
  "a b.html": "",
  "d/index.htm": "",
  "d/é%.html": "",
  "d/Note.md": "",
  "Note.md": "",
};

async function targetsOf(name, text) {
  const { graph } = await folder({ ...EMPTY_PAGES, [name]: text });
  return [...graph.targets].map((target) => graph.ids[target]).join();
}

describe("the links of a page", () => {
  it.each([
    ['<A HREF="../a%20b.html?x=1#y">', "a b.html"],
    ["<a href=/><a href=' ./ '>", "index.html,d/index.htm"],
    ['<a href="../../../d">', "d/index.htm"],
    ['<a href="&eacute;%.html"><a href="%C3%A9%25.html">', "d/é%.html"],
    ['<base href="/"><a href="index.html">', "index.html"],
    [
      '<a href="//example.org/index.html"><a href="mailto:a@example.org"><a href="http://["><a href="#top">',
      "",
    ],
    ['<a rel="noopener NoFollow" href="/"><link href="/"><img src="/">[[Note]]', ""],
    [
      '<!-- <a href="/"> --><script>"<a href=/>"</script><pre><a href="/"></a></pre><textarea><a href="/">',
      "",
    ],
  ])("in HTML, %s", async (html, targets) => expect(await targetsOf("d/p.html", html)).toBe(targets));

  it.each([
    ["[a](<../a b.html>) [b][r] ![c](Note.md)\n\n[r]: /\n[unused]: Note.md", "a b.html,index.html"],
    ["[[NOTE|*the* note]]", "d/Note.md"],
    ["![[A B#Why]] [[d/note.md]]", "a b.html,d/Note.md"],
    ["| x |\n| - |\n| [[a b\\|c]] |", "a b.html"],
    ['if a <b and <a href="/">home</a>', "index.html"],
    ["`[[Note]]` \\[[Note]] <!-- [[Note]] --> <code>[[Note]]</code>\n\n    [a](/)\n\n~~~\n[[Note]]\n~~~", ""],
  ])("in Markdown, %j", async (text, targets) => expect(await targetsOf("d/p.md", text)).toBe(targets));
});

const SITE = {
  "site/a.html": '<a href="b.md"><a href="b.md"><a href="a.html"><a href="gone.html">',
  "site/b.md": "[[a]]",
  "site/robots.txt": "User-agent: *\nDisallow: /a",
  "site/.trash/c.md": "",
  "__MACOSX/site/._a.html": "",
};

it("names pages below the folder that holds everything, and counts what is left out", async () => {
  const reading = await zipped(SITE);
  expect(sketch(reading.graph)).toBe("a.html>b.md b.md>a.html");
  expect(noticesOf(reading)).toEqual([
    "Left out: 1 link to no page of the folder, 1 self-link and 1 repeat.",
  ]);
});

it("reads every page of a zip, but a graph file before any", async () => {
  const many = Object.fromEntries(Array.from({ length: 80 }, (_, at) => [`${at}.md`, `[[${at + 1}]]`]));
  expect((await zipped(many)).summary).toBe("Folder, 80 pages, 79 links");
  expect(sketch((await zipped({ ...SITE, "site/links.csv": "x,y\ny,z\nz,x" })).graph)).toBe("x>y y>z z>x");
});

it("refuses a folder without pages", async () => {
  await expect(folder({ "a.css": "" })).rejects.toThrow(/no \.html/);
});
