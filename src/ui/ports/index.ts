// The browser, as `state` sees it.
import type { AddressPort, ClockPort, Ports } from "../../state/ports";
import { ask } from "../../worker/client";
import { page } from "./page";
import { storage } from "./storage";

const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];

const address: AddressPort = {
  read: () => location.href,
  replace: (to) => history.replaceState(history.state, "", to),
  push: (to) => history.pushState(null, "", to),
  onChange: (listener) => addEventListener("hashchange", listener),
  wasReloaded: navigation?.type === "reload",
};

const clock: ClockPort = {
  now: () => Date.now(),
  after(ms, run) {
    const timer = setTimeout(run, ms);
    return () => clearTimeout(timer);
  },
  nextFrame(run) {
    const frame = requestAnimationFrame(run);
    return () => cancelAnimationFrame(frame);
  },
};

export const BROWSER: Ports = { worker: { ask }, storage, address, clock, page };
