// The built page in Chromium: frames, response, a big file, start-up, idleness and the heap.
import { chromium } from "@playwright/test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { findBrowser } from "../scripts/findBrowser.js";
import { forEachLink, seededGraph } from "./graphs.js";
import { figure, printTable } from "./measure.js";
import * as probes from "./probes.js";

const PAGE = join(import.meta.dirname, "../dist/index.html");
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

class Bench {
  constructor(engine, folder, browser) {
    Object.assign(this, { engine, folder, browser });
  }

  /** Gives `measure` the page, in a profile of its own, once it has ranked `fragment`. */
  async on(fragment, measure, { file = PAGE, slowdown = 1 } = {}) {
    const page = await this.browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.addInitScript(probes.watchForFirstFrame);
    const session = await page.context().newCDPSession(page);
    if (slowdown > 1) await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await page.goto(`${pathToFileURL(file)}#${fragment}`);
    await page.locator('[role=status][aria-busy="false"]').waitFor();
    await page.waitForTimeout(1500);
    const result = await measure(page, session);
    await page.close();
    return result;
  }

  classroom(nodes) {
    const graph = this.engine.generateGraph("random", { nodes, links: 3 * nodes, seed: 1 });
    return `edges=${this.engine.writeArrows(graph, ",")}`;
  }

  frames(fragment) {
    return this.on(`${fragment}&at=0`, async (page) => {
      await page.getByRole("button", { name: "Play" }).click();
      const rate = await page.evaluate(probes.framesPerSecond, 8000);
      // Fails if it was not playing all along.
      await page.getByRole("button", { name: "Pause" }).click();
      return `${figure(rate)} frames a second`;
    });
  }

  response(change) {
    return this.on(`${this.classroom(50)}&at=end`, async (page) => {
      const times = await page.evaluate(probes.responseTimes, change);
      return `${figure(median(times))} ms (slowest of ${times.length}: ${figure(Math.max(...times))})`;
    });
  }

  /** A table of links, and one of nodes with a column `kind`. */
  tables(links) {
    const graph = seededGraph(this.engine, links, 0.01);
    const rows = [];
    forEachLink(graph, (source, target) => rows.push(`${graph.ids[source]},${graph.ids[target]}`));
    const files = ["links.csv", "nodes.csv"].map((name) => join(this.folder, name));
    writeFileSync(files[0], rows.join("\n"));
    writeFileSync(
      files[1],
      ["Id,Label,kind", ...graph.ids.map((id, node) => `${id},${id},k${node % 8}`)].join("\n"),
    );
    return files;
  }

  groups(links) {
    const files = this.tables(links);
    return this.on("example=attard&at=end", async (page) => {
      const opened = page.evaluate(probes.timeOpening);
      await page.getByLabel("Open a graph file").setInputFiles(files);
      await opened;
      const structure = await page.evaluate(probes.timeGrouping, ["Draw", "groups"]);
      const column = await page.evaluate(probes.timeGrouping, ["Group by", "column:kind"]);
      await page.getByRole("button", { name: "Play" }).click();
      const rate = await page.evaluate(probes.framesPerSecond, 8000);
      await page.getByRole("button", { name: "Pause" }).click();
      await page.getByRole("button", { name: "Last step" }).click();
      const ofGroups = median(await page.evaluate(probes.responseTimes, "slider"));
      await page.getByRole("combobox", { name: "Group by" }).selectOption("");
      const ofNodes = median(await page.evaluate(probes.responseTimes, "slider"));
      return `structure ${figure(structure)} ms; a column ${figure(column)} ms; ${figure(rate)} frames a second; slider ${figure(ofGroups)} ms (without groups: ${figure(ofNodes)})`;
    });
  }

  async bigFile(links) {
    const [file] = this.tables(links);
    const open = async (page) => {
      const timing = page.evaluate(probes.timeOpening);
      await page.getByLabel("Open a graph file").setInputFiles(file);
      return { ...(await timing), memory: await this.peakMemory() };
    };
    const runs = [];
    for (let run = 0; run < 5; run++) runs.push(await this.on("example=attard&at=end", open));
    const tasks = runs.map(({ longestTask }) => longestTask);
    const seconds = median(runs.map(({ ms }) => ms)) / 1000;
    return `${figure(seconds)} s; longest task ${figure(median(tasks))} ms (worst of 5: ${figure(Math.max(...tasks))}); ${runs.at(-1).memory}`;
  }

  /** Of the process that holds the page and its workers. Only Linux tells. */
  async peakMemory() {
    if (process.platform !== "linux") return "memory not measured on this system";
    const { processInfo } = await (
      await this.browser.newBrowserCDPSession()
    ).send("SystemInfo.getProcessInfo");
    const peaks = processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]));
    return `peak ${figure(Math.max(...peaks) / 1000)} MB`;
  }

  /** `other` is another build of the page, which is opened in turn with this one. */
  async opening(slowdown, other) {
    const files = [PAGE, ...(other ? [other] : [])];
    const times = files.map(() => []);
    for (let run = 0; run < 5; run++) {
      for (const [place, file] of files.entries())
        times[place].push(
          await this.on("", (page) => page.evaluate(() => window.firstFrame), { file, slowdown }),
        );
    }
    const [ours, theirs] = times.map(median);
    return `${figure(ours)} ms${other ? `, or ${figure(ours / theirs)} of the other build's ${figure(theirs)} ms` : ""}`;
  }

  idle() {
    return this.on("example=attard&at=3", async (page, session) => {
      await session.send("Performance.enable");
      await page.waitForTimeout(2000);
      const scriptTime = async () =>
        (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration")
          .value;
      const before = await scriptTime();
      await page.waitForTimeout(5000);
      return `${figure(1000 * ((await scriptTime()) - before))} ms of script in 5 s`;
    });
  }

  heap(minutes) {
    return this.on(this.classroom(50), async (page, session) => {
      const sizes = [];
      for (let part = 0; part < 5; part++) {
        await page.evaluate(probes.playAndEdit, minutes * 12_000);
        await session.send("HeapProfiler.collectGarbage");
        sizes.push(figure((await session.send("Runtime.getHeapUsage")).usedSize / 1e6));
      }
      return `${sizes.join(", ")} MB`;
    });
  }
}

export async function benchPage(engine, folder, { minutes, against }) {
  const browser = await chromium.launch(await findBrowser());
  const bench = new Bench(engine, folder, browser);
  const fourRuns = [0.5, 0.7, 0.85, 0.99].map((d, place) => `run${place + 1}.d=${d}`).join("&");
  const measures = {
    "playing, 40 nodes, every parcel": () => bench.frames(bench.classroom(40)),
    "playing, 50 nodes and 150 links": () => bench.frames(bench.classroom(50)),
    "playing, 300 nodes and 900 links": () => bench.frames(bench.classroom(300)),
    "playing, 50 nodes, four runs": () => bench.frames(`${bench.classroom(50)}&${fourRuns}`),
    "playing, 300 nodes, four runs": () => bench.frames(`${bench.classroom(300)}&${fourRuns}`),
    "slider move to new ranks": () => bench.response("slider"),
    "edit to new ranks": () => bench.response("edit"),
    "100,000 links, file to final ranks": () => bench.bigFile(1e5),
    "a million links, file to final ranks": () => bench.bigFile(1e6),
    "a million links, as groups": () => bench.groups(1e6),
    "opening to the first ranks": () => bench.opening(1, against),
    "the same, with the processor slowed 4×": () => bench.opening(4, against),
    "the page, gzipped": () => `${figure(gzipSync(readFileSync(PAGE)).length / 1000)} kB`,
    paused: () => bench.idle(),
    ...(minutes > 0 && { [`heap at each fifth of ${minutes} min`]: () => bench.heap(minutes) }),
  };
  const rows = [];
  try {
    for (const [name, measure] of Object.entries(measures)) rows.push([name, await measure()]);
    printTable([`The page, in Chromium ${browser.version()}`, "measured"], rows);
  } finally {
    await browser.close();
  }
}
