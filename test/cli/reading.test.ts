import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { command, scratchFolder } from "./support";

const scratch = scratchFolder();

it("ranks a folder, without following symbolic links", async () => {
  const site = join(scratch, "site");
  mkdirSync(join(site, "d"), { recursive: true });
  writeFileSync(join(site, "a.html"), '<a href="d/b.md"><a href="c.html">');
  writeFileSync(join(site, "d/b.md"), "");
  symlinkSync(join(site, "a.html"), join(site, "c.html"));
  symlinkSync(site, join(site, "loop"));
  const { out } = await command(["rank", site, "--json"]);
  expect(JSON.parse(out).ranks.map(({ id }) => id)).toEqual(["d/b.md", "a.html"]);
});

it("applies every --where, and repeats them in the command that match prints", async () => {
  const links = join(scratch, "links.csv");
  writeFileSync(links, "source,target,link kind,year\nA,B,x,old\nB,C,y,old\nC,A,z,old\nC,D,x,new");
  const flags = ["--where", "link kind=x,y", "--where", "year=old"];
  expect(JSON.parse((await command(["rank", links, ...flags, "--json"])).out)).toMatchObject({
    nodes: 3,
    links: 2,
  });
  const { out } = await command(["match", links, "-", ...flags], "A 0.1844\nB 0.3412\nC 0.4744");
  expect(out).toContain("--where 'link kind=x,y' --where 'year=old'");
});
