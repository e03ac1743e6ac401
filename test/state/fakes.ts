// The world outside `state`, in memory: a browser with its storage, and tabs whose time and worker a test drives.
import { isDocRecord, isListing } from "../../src/document/record";
import { JOBS } from "../../src/worker/jobs";
import { freshState } from "./freshState";

export const PAGE = "https://explorer.test/";

/** Lets every promise that can settle do so. */
const flush = () => new Promise((resolve) => setImmediate(resolve));

const keyValues = (all = new Map()) => ({
  all,
  get: (key) => all.get(key),
  set: (key, value) => void (value === undefined ? all.delete(key) : all.set(key, value)),
});

class Documents {
  stored = new Map();
  /** How many records there is room for. */
  room = Infinity;

  get records() {
    const all = [...this.stored.values()].map(({ record }) => record);
    return all.filter(isListing).sort((a, b) => b.savedAt - a.savedAt);
  }

  list = async () => this.records;

  fetch = async (key) => this.stored.get(key) ?? { record: undefined, parts: {} };

  put = async (record, parts, expected) => {
    const before = this.stored.get(record.key)?.record;
    if (before && !(isDocRecord(before) && before.fingerprint === expected)) return false;
    if (!before && this.stored.size >= this.room) throw new DOMException("No room.", "QuotaExceededError");
    this.stored.set(record.key, { record, parts });
    return true;
  };

  remove = async (choose) => choose(this.records).forEach(({ key }) => this.stored.delete(key));
}

/** Does the real jobs, but only when told to, and in any order. */
class Worker {
  waiting = [];
  /** The names of jobs that `settle` leaves waiting. */
  slow = new Set();

  ask = (job, input, { signal, onPart } = {}) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const task = { job, input, signal, onPart, resolve, reject };
      this.waiting.push(task);
      signal?.addEventListener("abort", () => {
        this.waiting = this.waiting.filter((other) => other !== task);
        reject(signal.reason);
      });
    });

  async answer(task) {
    this.waiting = this.waiting.filter((other) => other !== task);
    const { job, input, signal, onPart, resolve, reject } = task;
    const withBytes = async (file) =>
      file.content instanceof Blob
        ? { ...file, content: new Uint8Array(await file.content.arrayBuffer()) }
        : file;
    const given = input.files ? { ...input, files: await Promise.all(input.files.map(withBytes)) } : input;
    try {
      const result = await JOBS[job](given, (part) => signal?.aborted || onPart?.(part));
      resolve(result?.[Symbol.toStringTag] === "Generator" ? void [...result] : result);
    } catch (error) {
      reject(error);
    }
    await flush();
  }
}

export class Browser {
  documents = new Documents();
  lasting = keyValues();
  /** The tab that holds each record. */
  claims = new Map();
  time = 1e12;
  timesAskedToPersist = 0;

  /** The titles of the stored documents that are work, or that are not. The latest first. */
  titles = (work = true) =>
    this.documents.records.filter((record) => record.work === work).map(({ title }) => title);

  async open(fragment = "", held = {}) {
    const tab = new Tab(this, held);
    tab.load(fragment ? `${PAGE}#${fragment}` : PAGE);
    await tab.settle();
    return tab;
  }
}

export class Tab {
  session = keyValues();
  /** How often the page has written to the browser's history. */
  writes = 0;
  /** All that `src/state` exports, as this load of the page has it. */
  state;

  constructor(
    readonly browser,
    readonly held,
  ) {}

  load(address, wasReloaded = false) {
    const { browser } = this;
    const [timers, listeners] = [new Set(), {}];
    Object.assign(this, { address, timers, listeners, worker: new Worker(), state: freshState() });
    const on = (event) => (listener) => (listeners[event] ??= []).push(listener);
    const write = (to) => {
      this.address = to;
      this.writes++;
    };
    const after = (ms, run) => {
      const timer = { due: browser.time + ms, run };
      timers.add(timer);
      return () => timers.delete(timer);
    };
    this.state.start({
      worker: this.worker,
      storage: {
        documents: browser.documents,
        lasting: browser.lasting,
        tab: this.session,
        claim: async (key) => browser.claims.set(key, browser.claims.get(key) ?? this).get(key) === this,
        persist: () => browser.timesAskedToPersist++,
      },
      address: {
        read: () => this.address,
        replace: write,
        push: write,
        onChange: on("address"),
        wasReloaded,
      },
      clock: {
        // No two readings are alike, as no two saves are.
        now: () => browser.time++,
        after,
        nextFrame: (run) => after(100, () => run(browser.time)),
      },
      page: {
        held: () => this.held,
        isDark: () => false,
        onDarkChange: on("dark"),
        prefersStillness: () => true,
        onHidden: on("hidden"),
        onLeaving: on("leaving"),
        onGone: on("gone"),
        copy: async (text) => Boolean((this.clipboard = text)),
        chooseFile: () => undefined,
        chooseFolder: () => undefined,
      },
    });
  }

  tell = (event) => (this.listeners[event] ?? []).map((listener) => listener());

  /** Whether the browser would ask before the page is left. */
  warnsOnLeaving = () => this.tell("leaving").includes(true);

  get doc() {
    return this.state.currentDoc();
  }

  get messages() {
    return this.state.useMessages.getState();
  }

  /** The last ranks of the current run, by id. */
  get ranks() {
    const { graph, steps } = this.state.currentRun();
    return Object.fromEntries(graph.ids.map((id, node) => [id, steps.at(-1)?.ranks[node]]));
  }

  /** A key of the address's fragment. */
  key = (name) => new URLSearchParams(this.address.split("#")[1]).get(name);

  async follow(fragment) {
    this.address = `${PAGE}#${fragment}`;
    this.tell("address");
    await flush();
  }

  async wait(ms) {
    this.browser.time += ms;
    for (const timer of [...this.timers])
      if (timer.due <= this.browser.time && this.timers.delete(timer)) timer.run();
    await flush();
  }

  /** The worker answers, and no time passes. */
  async answerAll() {
    await flush();
    for (let task; (task = this.worker.waiting.find(({ job }) => !this.worker.slow.has(job)));)
      await this.worker.answer(task);
  }

  /** Goes on until nothing more is due. */
  async settle() {
    // A lesson's reader is imported when it is first needed.
    const isBusy = () => this.timers.size > 0 || (this.state.isOpening() && this.worker.waiting.length === 0);
    for (await this.answerAll(); isBusy(); await this.answerAll()) await this.wait(400);
  }

  /** Whatever was under way is cut off. */
  close() {
    this.tell("leaving");
    this.tell("gone");
    for (const [key, tab] of this.browser.claims) if (tab === this) this.browser.claims.delete(key);
  }

  async reload() {
    this.close();
    this.load(this.address, true);
    await this.settle();
  }

  async openFile(name, text) {
    void this.state.openSources([new File([text], name)]);
    await this.settle();
  }

  /** Does something to the state, and lets all that follows from it happen. */
  async do(act) {
    act(this.state);
    await this.settle();
  }
}
