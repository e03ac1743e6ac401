import { strFromU8, unzipSync } from "fflate";
import { GifReader } from "omggif";
import Papa from "papaparse";
import { expect, test } from "./fixtures";
import { downloaded, expectSoundDialog, finalRanks, frozen } from "./files";

const ODD = "=1+1</text>&é";
const ODD_LINK = `${new URLSearchParams({ edges: `"${ODD}">B:2, B>C, C>"${ODD}", "${ODD}">C`, d: "0.7", at: "end" })}`;

const rowsOf = ({ text }) => Papa.parse(text, { skipEmptyLines: true }).data;

/** What an SVG file holds, as a program that knows nothing of the page's styles finds it. */
const partsOf = (page, { text }) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    const all = (selector) => [...svg.querySelectorAll(selector)];
    return {
      faults: all("parsererror, script, foreignObject, [class], [angle], [fill*='var('], [stroke*='var(']")
        .length,
      texts: all("text").map((each) => each.textContent),
      legend: all("#legend text").map((each) => each.textContent),
      shapes: all("path, circle, rect, line").length,
    };
  }, text);

/** A PNG's size, its corner's colour, and whether the drawing has the first node's colour below `top`. */
const pixelsOf = (page, { bytes }, top = 0) =>
  page.evaluate(
    async ([base64, top]) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
      );
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(image, 0, 0);
      // The legend is left out, so that it is the drawing that has the colour.
      const pixels = new Uint32Array(
        context.getImageData(0, height * top, width * 0.75, height * (0.85 - top)).data.buffer,
      );
      context.fillStyle = getComputedStyle(document.body).getPropertyValue("--node-0");
      context.fillRect(0, 0, 1, 1);
      const [wanted] = new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer);
      return { width, height, corner: pixels[0] & 0xff, coloured: pixels.includes(wanted) };
    },
    [bytes.toString("base64"), top],
  );

test("ranks and steps are CSV with every digit, and a name is never a formula", async ({ explorer }) => {
  await explorer.open(`${ODD_LINK}&scale=n`);
  const ranks = await explorer.ranks();
  const steps = Number(/\d+/.exec(await explorer.status.textContent())[0]);
  await explorer.command("Export");

  const file = await downloaded(explorer, "Ranks as CSV");
  expect(file.name).toBe("untitled-graph-ranks.csv");
  expect(file.text).toMatch(/^\ufeffNode,Rank,Place,Links in,Links out\r\n/);
  expect(
    rowsOf(file)
      .slice(1)
      .map((row) => row.slice(0, 2)),
  ).toEqual(Object.entries(ranks).map(([name, rank]) => [name === ODD ? `'${ODD}` : name, String(rank)]));

  const [header, ...rows] = rowsOf(await downloaded(explorer, "Steps as CSV"));
  expect(header).toEqual(["Step", `'${ODD}`, "B", "C", "Total", "Change"]);
  expect(rows[0].slice(0, 4)).toEqual(["0", "1", "1", "1"]);
  expect(rows.at(-1).slice(0, 4).map(Number)).toEqual([steps, ranks[ODD], ranks.B, ranks.C]);
  await expect(explorer.button("Comparison as CSV")).toBeDisabled();
});

test("the comparison has a column for each run, and the picture a graph for each", async ({
  explorer,
  page,
}) => {
  await explorer.open("edges=A>B&d=0.5&run1=Still&run1.d=0&at=end");
  await explorer.command("Export");
  const [header, ...rows] = rowsOf(await downloaded(explorer, "Comparison as CSV"));
  expect(header).toEqual(["Node", "Still", "d = 0.5"]);
  const [, still, damped] = rows.find(([name]) => name === "B").map(Number);
  expect(still).toBe(0.5);
  expect(damped).toBeCloseTo(0.6, 5);
  const { texts } = await partsOf(page, await downloaded(explorer, "Picture as SVG"));
  expect(texts).toEqual(expect.arrayContaining(["Still", "d = 0.5", "0.500", "0.600"]));
});

test("the animation and the frames show the engine's step, and carry their link", async ({
  explorer,
  page,
}) => {
  await explorer.open("edges=A>B,A>C,B>C,C>A&d=0.5&at=1");
  const ranks = await explorer.ranks();
  const ids = ["A", "B", "C"];
  const colours = await page.evaluate(() =>
    [0, 1, 2].map((place) => getComputedStyle(document.body).getPropertyValue(`--node-${place}`)),
  );
  await explorer.click("Restart");
  await explorer.command("Export");

  const frames = unzipSync((await downloaded(explorer, "Frames as SVG")).bytes);
  const phases = ["", "-split", "-follow", "-jump", "-add"].map(
    (phase, at) => `0${at + 1}-step-0${phase}.svg`,
  );
  expect(Object.keys(frames).slice(0, 6)).toEqual([...phases, "06-step-1.svg"]);
  const text = strFromU8(frames["06-step-1.svg"]);
  expect((await partsOf(page, { text })).texts).toEqual(
    expect.arrayContaining(ids.map((id) => ranks[id].toFixed(3))),
  );
  expect(text).toMatch(/<dc:source[^>]*>[^<]*#d=0\.5&amp;at=1&[^<]*edges=/);
  expect((await downloaded(explorer, "Picture as PNG")).text).toContain("iTXtComment\0\0\0\0\0file:");

  await explorer.click("Animation as GIF");
  await explorer.click("Cancel");
  await expect(page.getByText("Cancelled.")).toBeVisible();
  const file = await downloaded(explorer, "Animation as GIF");
  const gif = new GifReader(file.bytes);
  expect(file.bytes.length).toBeLessThan(3e6);
  expect(file.text).toMatch(/#d=0\.5&at=0&.*edges=/);
  const shown = Buffer.alloc(4 * gif.width * gif.height);
  for (let frame = 0; frame < gif.numFrames(); frame++) gif.decodeAndBlitFrameRGBA(frame, shown);
  // In the last frame, as in every other, area is rank.
  const pixels = new Uint32Array(shown.buffer);
  const areas = colours.map((colour) => {
    const wanted = Buffer.from(`${colour.slice(1)}ff`, "hex").readUInt32LE();
    return pixels.filter((pixel) => pixel === wanted).length;
  });
  const total = areas.reduce((a, b) => a + b);
  ids.forEach((id, node) => expect(areas[node] / total).toBeCloseTo(ranks[id], 2));
});

test("each graph format opens again as the same graph", async ({ explorer, page }) => {
  await explorer.open(ODD_LINK.replace("&d=0.7", ""));
  const ranks = await explorer.ranks();
  for (const format of ["Arrow text", "CSV", "GraphML", "GEXF", "DOT"]) {
    await explorer.command("Export");
    const { name, bytes, text } = await downloaded(explorer, `Graph as ${format}`);
    expect(text.includes(String(ranks.B))).toBe(format !== "Arrow text");
    await page.keyboard.press("Escape");
    await explorer.openFile(name, bytes);
    expect(await finalRanks(explorer, name)).toEqual(ranks);
  }
});

test("a name that a format cannot hold is refused in the dialog", async ({ explorer, page }) => {
  await explorer.open("edges=a%01z>b&at=end");
  await explorer.command("Export");
  await explorer.click("Graph as GraphML");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("cannot hold");
  await expectSoundDialog(page);
});

test("the document goes out as it came in, and the script has its settings", async ({ explorer }) => {
  const saved = frozen("version-1.pagerank.json");
  await explorer.open("example=attard&at=end");
  await explorer.openFile("sample.json", saved);
  await expect(explorer.table).toContainText("Zoë");
  await explorer.command("Export");
  const file = await downloaded(explorer, "Document as JSON");
  expect(file.name).toBe("a-frozen-sample.pagerank.json");
  const { positions, ...rest } = JSON.parse(saved);
  expect(JSON.parse(file.text)).toMatchObject({ ...rest, positions: expect.arrayContaining(positions) });
  expect((await downloaded(explorer, "Script as Python")).text).toMatch(/import numpy[^]*\b0\.7\b/);
});

for (const colorScheme of ["light", "dark"]) {
  test(`the picture and a chart stand alone, in the ${colorScheme} theme`, async ({ explorer, page }) => {
    const slide = {
      width: 2560,
      height: 1440,
      corner: colorScheme === "light" ? 0xff : 0x19,
      coloured: true,
    };
    await page.emulateMedia({ colorScheme });
    await explorer.open(ODD_LINK);
    await explorer.node("B");
    const ranks = await explorer.ranks();
    await explorer.command("Export");
    // Light is the default, whatever the page's theme.
    const { text } = await downloaded(explorer, "Picture as SVG");
    expect(text).toMatch(/<rect width="1280" height="720" fill="#fff(fff)?"/);
    if (colorScheme === "dark") await explorer.click("Dark");
    const picture = await partsOf(page, await downloaded(explorer, "Picture as SVG"));
    expect(picture.faults).toBe(0);
    expect(picture.legend).toEqual(Object.entries(ranks).flatMap(([name, rank]) => [name, rank.toFixed(4)]));
    expect(await pixelsOf(page, await downloaded(explorer, "Picture as PNG"))).toEqual(slide);
    await page.keyboard.press("Escape");

    const figure = page.getByRole("figure", { name: "Rank at each step" });
    const place = await figure.getByRole("img").first().boundingBox();
    await figure.getByRole("button", { name: "Save this chart" }).click();
    const chart = await partsOf(page, await downloaded(explorer, "SVG"));
    expect(chart).toMatchObject({ faults: 0, legend: [ODD, "B", "C"] });
    expect(chart.texts).toEqual(expect.arrayContaining(["Rank at each step", "step", "rank"]));
    await figure.getByRole("button", { name: "Save this chart" }).click();
    expect(await pixelsOf(page, await downloaded(explorer, "PNG"))).toEqual(slide);
    await expect.poll(() => figure.getByRole("img").first().boundingBox()).toEqual(place);
  });
}

test("bars that glide are saved where they end", async ({ explorer, page }) => {
  await explorer.allowMotion();
  await explorer.open("example=attard&run1=&run1.d=0.5&at=end&tab=compare");
  const figure = page.getByRole("figure", { name: "Rank in each run" });
  await figure.getByRole("button", { name: "Save this chart" }).click();
  expect(await pixelsOf(page, await downloaded(explorer, "PNG"), 0.75)).toMatchObject({ coloured: true });
});

test("every chart of every tab can be saved", async ({ explorer, page }) => {
  await explorer.open("example=attard&run1=&run1.d=0.5&at=end");
  for (const tab of ["Convergence", "Flow", "Damping", "Compare", "Matrix"]) {
    await explorer.tab(tab);
    if (tab === "Matrix") await page.getByText("λ", { exact: true }).click();
    const figures = page.getByRole("tabpanel").getByRole("figure");
    await expect(figures.getByRole("img").locator("svg").first()).toBeVisible();
    for (const figure of await figures.all()) {
      await expect(figure.getByRole("img").locator("svg").first()).toBeVisible();
      await figure.getByRole("button", { name: "Save this chart" }).click();
      const { faults, texts, shapes } = await partsOf(page, await downloaded(explorer, "SVG"));
      expect(faults).toBe(0);
      expect(texts).toContain(await figure.getAttribute("aria-label"));
      expect(shapes).toBeGreaterThan(6);
    }
  }
});
