// All that `state` knows of the world outside. The browser's are in ui/ports, and the tests have fakes.
import type { DocRecord, Listing, RecordParts } from "../document/record";
import type { Ask } from "../worker/ask";

/** Texts by key. Where the browser bars storage, nothing is kept and nothing throws. */
export interface KeyValues {
  get(key: string): string | undefined;
  /** Undefined forgets it. */
  set(key: string, value?: string): void;
}

/** The stored documents. Each call is one transaction. */
export interface DocumentStore {
  /** The latest first. */
  list(): Promise<Listing[]>;
  fetch(key: string): Promise<{ record: unknown; parts: RecordParts<unknown> }>;
  /** False, with nothing written, if the key holds a record whose fingerprint is not the one `expected`. */
  put(record: DocRecord, parts: RecordParts<string | Blob>, expected?: string): Promise<boolean>;
  /** Removes the records that `choose` picks from the list. */
  remove(choose: (records: readonly Listing[]) => readonly Listing[]): Promise<void>;
}

export interface StoragePort {
  readonly documents: DocumentStore;
  /** Lasts from visit to visit. */
  readonly lasting: KeyValues;
  /** Lasts through a reload of this tab. */
  readonly tab: KeyValues;
  /** Whether this tab may write the record. The first tab to ask holds it until that tab closes. */
  claim(key: string): Promise<boolean>;
  /** Asks the browser not to clear the storage when it is short of room. */
  persist(): void;
}

export interface AddressPort {
  read(): string;
  /** Adds no entry to the browser's history. */
  replace(address: string): void;
  push(address: string): void;
  /** Someone else has changed the fragment. */
  onChange(listener: () => void): void;
  readonly wasReloaded: boolean;
}

export type Cancel = () => void;

export interface ClockPort {
  /** Milliseconds since 1970. */
  now(): number;
  after(ms: number, run: () => void): Cancel;
  nextFrame(run: (ms: number) => void): Cancel;
}

export interface PagePort {
  /** What the page was saved with: a document, the step and the groups that it opens on, and a lesson. */
  held(): Readonly<Partial<Record<"document" | "at" | "group" | "draw" | "lesson", string>>>;
  isDark(): boolean;
  onDarkChange(listener: () => void): void;
  prefersStillness(): boolean;
  /** The page is out of sight, and may be closed without a further word. */
  onHidden(listener: () => void): void;
  /** The user is about to leave, and is asked first if the listener gives true. */
  onLeaving(listener: () => boolean): void;
  onGone(listener: () => void): void;
  /** Whether it was copied. */
  copy(text: string): Promise<boolean>;
  chooseFile(): void;
  chooseFolder(onChosen: (files: File[]) => void): void;
}

export interface Ports {
  readonly worker: { readonly ask: Ask };
  readonly storage: StoragePort;
  readonly address: AddressPort;
  readonly clock: ClockPort;
  readonly page: PagePort;
}

/** Set by `start`, before anything else runs. */
export let ports: Ports;

export const connect = (given: Ports): void => void (ports = given);

export const ask: Ask = (job, input, options) => ports.worker.ask(job, input, options);
