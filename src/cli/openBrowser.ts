const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Does nothing where there is no browser: the address has been printed. */
export async function openBrowser(url: string): Promise<void> {
  const { spawn } = await import("node:child_process");
  const [program, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  // Detached, so that Ctrl+C stops the server and not the browser.
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}
