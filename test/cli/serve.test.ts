import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { addressesOf, serve } from "../../src/cli/serve";
import { scratchFolder, standIn } from "./support";

const folder = scratchFolder();
writeFileSync(join(folder, "index.html"), "<title>Página</title>");
writeFileSync(join(folder, "cli.js"), "not for serving");
mkdirSync(join(folder, "samples"));
writeFileSync(join(folder, "samples", "web.txt"), "A>B");

async function start(port?) {
  const { said, surroundings } = standIn("", join(folder, "index.html"));
  const server = await serve({ action: "serve", host: "127.0.0.1", port, open: false }, surroundings);
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { port: server.address().port, url: /http:\S+/.exec(said.out)[0] };
}

test("it serves the page at the address that it prints, with its samples and nothing else", async () => {
  const { url } = await start(0);
  for (const path of ["", "index.html?from=slides"]) {
    const response = await fetch(url + path);
    expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
    expect(await response.text()).toBe("<title>Página</title>");
  }
  expect(await (await fetch(`${url}samples/web.txt`)).text()).toBe("A>B");
  expect((await fetch(`${url}cli.js`)).status).toBe(404);
  expect((await fetch(url, { method: "POST" })).status).toBe(405);
});

test("a taken port gets the next one, unless it was asked for", async () => {
  const { port } = await start();
  expect((await start()).port).toBeGreaterThan(port);
  await expect(start(port)).rejects.toThrow(`Port ${port} is in use`);
});

test("on every interface, the addresses for others follow this computer's", () => {
  const interfaces = () => ({
    lo: [{ address: "127.0.0.1", family: "IPv4", internal: true }],
    wifi: [
      { address: "2001:db8::7", family: "IPv6", internal: false },
      { address: "192.0.2.7", family: "IPv4", internal: false },
    ],
  });
  expect(addressesOf({ address: "0.0.0.0", port: 81 }, interfaces)).toEqual([
    "http://127.0.0.1:81/",
    "http://192.0.2.7:81/",
  ]);
  expect(addressesOf({ address: "::1", port: 81 }, interfaces)).toEqual(["http://[::1]:81/"]);
});
