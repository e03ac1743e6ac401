import { parseArgs } from "node:util";
import { FORMAT_NAMES, type FormatName } from "../formats/read";
import { InputError } from "../graph/errors";
import { listed, shortened } from "../graph/words";
import { parseSetting } from "../rank/resolve";
import { SETTING_KEYS, type Settings } from "../rank/settings";

export interface RankRequest {
  readonly action: "rank";
  /** A path, or - for standard input. */
  readonly file: string;
  readonly format?: FormatName;
  readonly settings: Partial<Settings>;
  readonly json: boolean;
}

export interface ServeRequest {
  readonly action: "serve";
  readonly port?: number;
  readonly host: string;
  readonly open: boolean;
}

export type Request = RankRequest | ServeRequest | { readonly action: "help" | "version" };

/** A switch that is given has the value "". */
type Flags = ReadonlyMap<string, string>;

const RANK_FLAGS = [...SETTING_KEYS, "format", "json"];
const SERVE_FLAGS = ["port", "host", "no-open"];
const SWITCHES = ["json", "no-open"];

const OPTIONS = {
  ...Object.fromEntries(
    [...RANK_FLAGS, ...SERVE_FLAGS].map((name) => [
      name,
      { type: SWITCHES.includes(name) ? "boolean" : "string" } as const,
    ]),
  ),
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const SEE_HELP = "see pagerank-explorer --help";

export function readRequest(args: string[]): Request {
  // Not strict: its messages are not ours, and it would refuse `--d -1` before the setting could say why.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  if (values.help || positionals[0] === "help") return { action: "help" };
  if (values.version) return { action: "version" };

  const [action = "serve", ...files] = positionals;
  const flags = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name))
      throw new InputError(`There is no flag ${shortened(rawName)}: ${SEE_HELP}.`);
    if (SWITCHES.includes(name)) {
      if (value !== undefined) throw new InputError(`${rawName} takes no value.`);
    } else if (value === undefined || (!inlineValue && value.startsWith("--"))) {
      throw new InputError(`${rawName} needs a value: ${SEE_HELP}.`);
    }
    flags.set(name, value ?? "");
  }

  if (action === "rank") return rankRequest(files, flags);
  if (action === "serve" && files.length === 0) return serveRequest(flags);
  const word = shortened(action === "serve" ? files[0] : action);
  throw new InputError(`"${word}" is not a command: to rank a file, run pagerank-explorer rank FILE.`);
}

function rankRequest(files: string[], flags: Flags): RankRequest {
  const stray = SERVE_FLAGS.find((name) => flags.has(name));
  if (stray) throw new InputError(`--${stray} is for serving the page, not for rank: ${SEE_HELP}.`);
  if (files.length === 0) throw new InputError("rank needs a file, or - for standard input.");
  if (files.length > 1) {
    const names = files.map((file) => `"${shortened(file)}"`);
    throw new InputError(`rank takes one file, but was given ${listed(names, "and", 4)}.`);
  }
  const settings = Object.fromEntries(
    SETTING_KEYS.filter((key) => flags.has(key)).map((key) => [key, parseSetting(key, flags.get(key) ?? "")]),
  );
  return {
    action: "rank",
    file: files[0],
    format: readFormat(flags.get("format")),
    settings,
    json: flags.has("json"),
  };
}

function readFormat(text: string | undefined): RankRequest["format"] {
  const format = FORMAT_NAMES.find((name) => name === text?.toLowerCase());
  if (format || text === undefined) return format;
  throw new InputError(`format must be ${listed(FORMAT_NAMES, "or")}, not "${shortened(text)}".`);
}

function serveRequest(flags: Flags): ServeRequest {
  const stray = RANK_FLAGS.find((name) => flags.has(name));
  if (stray) throw new InputError(`--${stray} is for ranking a file: run pagerank-explorer rank FILE.`);
  const port = flags.get("port");
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new InputError(`port must be a whole number from 0 to 65535, not "${shortened(port)}".`);
  }
  // To Node, an empty host means every interface.
  const host = flags.get("host")?.trim() ?? "127.0.0.1";
  if (host === "") throw new InputError(`--host needs a value: ${SEE_HELP}.`);
  return {
    action: "serve",
    port: port === undefined ? undefined : Number(port),
    host,
    open: !flags.has("no-open"),
  };
}
