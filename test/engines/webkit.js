// Safari's engine, as WebKitGTK's MiniBrowser on a virtual screen, over plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { findProgram, THIS_COMPUTER } from "../../scripts/computer.js";
import { until } from "./until.js";

const miniBrowser = () =>
  (existsSync("/usr/lib") ? readdirSync("/usr/lib") : [])
    .flatMap((folder) =>
      ["4.1", "4.0"].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
    )
    .find(existsSync);

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const moveTo = ({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 50 });
const [DOWN, UP] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));

// These run inside the page. The driver takes its picture after the next paint, and a page at rest has none.
function keepPainting() {
  window.painting = document.body.animate({ opacity: [1, 0.999] }, { duration: 200, iterations: Infinity });
}
const stopPainting = () => window.painting.cancel();

export const WEBKIT = {
  name: "WebKit",
  packages: "webkit2gtk-driver xvfb xauth",
  isInstalled: () =>
    ["WebKitWebDriver", "xvfb-run"].every((name) => findProgram(THIS_COMPUTER, name)) &&
    miniBrowser() !== undefined,

  async start({ width, height }) {
    const port = await freePort();
    const screen = `-screen 0 ${width + 100}x${height + 200}x24`;
    const driver = spawn("xvfb-run", ["-a", "-s", screen, "WebKitWebDriver", `--port=${port}`], {
      detached: true,
      stdio: "ignore",
      // Without a graphics card, compositing is slower than none.
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    });
    const stop = () => process.kill(-driver.pid, "SIGKILL");

    async function call(path, body, method = body ? "POST" : "GET") {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, {
        method,
        body: body && JSON.stringify(body),
        signal: AbortSignal.timeout(90_000),
      });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
      return value;
    }

    let session;
    try {
      await until("the driver answers", () => call("/status").catch(() => false));
      const options = { binary: miniBrowser(), args: ["--automation", `--geometry=${width}x${height + 40}`] };
      const { sessionId } = await call("/session", {
        capabilities: { alwaysMatch: { "webkitgtk:browserOptions": options } },
      });
      session = `/session/${sessionId}`;
    } catch (error) {
      stop();
      throw error;
    }
    const act = (type, actions) => call(`${session}/actions`, { actions: [{ type, id: type, actions }] });
    const evaluate = (work, ...args) =>
      call(`${session}/execute/sync`, { script: `return (${work})(...arguments)`, args });
    return {
      open: (url) => call(`${session}/url`, { url }),
      evaluate,
      click: (at) => act("pointer", [moveTo(at), DOWN, UP]),
      drag: (from, to) =>
        act("pointer", [
          moveTo(from),
          DOWN,
          moveTo({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }),
          moveTo(to),
          UP,
        ]),
      type: (text) =>
        act(
          "key",
          [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value }))),
        ),
      async upload(selector, path) {
        const element = await call(`${session}/element`, { using: "css selector", value: selector });
        await call(`${session}/element/${Object.values(element)[0]}/value`, { text: path });
      },
      async screenshot(path) {
        await evaluate(keepPainting);
        writeFileSync(path, await call(`${session}/screenshot`), "base64");
        await evaluate(stopPainting);
      },
      close: () => call(session, undefined, "DELETE").finally(stop),
    };
  },
};
