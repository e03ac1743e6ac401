/** All that the command touches apart from files and ports, so that a test can stand in for it. */
export interface Surroundings {
  /** Standard input. */
  input(): AsyncIterable<Uint8Array>;
  /** A line or more, to standard output. */
  print(text: string): void;
  /** A line, to standard error. */
  warn(text: string): void;
  /** The built page. */
  readonly page: URL | string;
}

export const EXIT = { done: 0, diverged: 1, noMatch: 1, slips: 1, badInput: 2 } as const;
