import { parseArgs } from "node:util";
import type { FormatName } from "../formats/read";
import type { RowCondition } from "../formats/text/options";
import { InputError } from "../graph/errors";
import { cleanName } from "../graph/notation";
import { listed, shortened } from "../graph/words";
import { formatNamed } from "../library/format";
import { parseSetting } from "../rank/resolve";
import { SETTING_KEYS, type Settings } from "../rank/settings";

export interface GraphRequest {
  /** A path, or - for standard input. */
  readonly file: string;
  readonly format?: FormatName;
  /** A path. */
  readonly nodeTable?: string;
  readonly where: readonly RowCondition[];
  readonly withinSite: boolean;
  readonly settings: Partial<Settings>;
  readonly json: boolean;
}

export interface RankRequest extends GraphRequest {
  readonly action: "rank";
  /** As it was typed: which ways exist depends on the graph. */
  readonly group?: string;
}

export interface MatchRequest extends GraphRequest {
  readonly action: "match";
  /** A path, or - for standard input. */
  readonly numbers: string;
}

export interface AdviseRequest extends GraphRequest {
  readonly action: "advise";
  readonly node: string;
}

export interface CheckRequest {
  readonly action: "check";
  /** A path, or - for standard input. */
  readonly file: string;
}

export interface ServeRequest {
  readonly action: "serve";
  readonly port?: number;
  readonly host: string;
  readonly open: boolean;
}

export type CommandLine =
  | RankRequest
  | MatchRequest
  | AdviseRequest
  | CheckRequest
  | ServeRequest
  | { readonly action: "help" | "version" };

/** A switch that is given has the value "". Of a flag that is repeated, `get` gives the last. */
class Flags extends Map<string, string> {
  readonly given: [name: string, value: string][] = [];
}

const RANK_FLAGS = [...SETTING_KEYS, "format", "node-table", "where", "within-site", "json", "node", "group"];
const SERVE_FLAGS = ["port", "host", "no-open"];
const SWITCHES = ["json", "within-site", "no-open"];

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

export function readRequest(args: string[]): CommandLine {
  // Not strict: its messages are not ours, and it would refuse `--d -1` before the setting could say why.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  if (values.help || positionals[0] === "help") return { action: "help" };
  if (values.version) return { action: "version" };

  const [action = "serve", ...files] = positionals;
  const flags = new Flags();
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
    flags.set(name, value ?? "").given.push([name, value ?? ""]);
  }

  if (action === "rank") return { action, ...graphRequest(action, files, flags), group: flags.get("group") };
  if (action === "match") return matchRequest(files, flags);
  if (action === "advise") return adviseRequest(files, flags);
  if (action === "check") return checkRequest(files, flags);
  if (action === "serve" && files.length === 0) return serveRequest(flags);
  const word = shortened(action === "serve" ? files[0] : action);
  throw new InputError(`"${word}" is not a command: to rank a file, run pagerank-explorer rank FILE.`);
}

function graphRequest(action: string, files: string[], flags: Flags): GraphRequest {
  const stray = SERVE_FLAGS.find((name) => flags.has(name));
  if (stray) throw new InputError(`--${stray} is for serving the page, not for ${action}: ${SEE_HELP}.`);
  if (flags.has("node") && action !== "advise")
    throw new InputError(`--node is for advise, not for ${action}: ${SEE_HELP}.`);
  if (flags.has("group") && action !== "rank")
    throw new InputError(`--group is for rank, not for ${action}: ${SEE_HELP}.`);
  if (files.length === 0) throw new InputError(`${action} needs a file, or - for standard input.`);
  if (files.length > (action === "match" ? 2 : 1)) {
    const names = listed(
      files.map((file) => `"${shortened(file)}"`),
      "and",
      4,
    );
    throw new InputError(
      `${action} takes ${action === "match" ? "two files" : "one file"}, but was given ${names}.`,
    );
  }
  const settings = Object.fromEntries(
    SETTING_KEYS.filter((key) => flags.has(key)).map((key) => [key, parseSetting(key, flags.get(key) ?? "")]),
  );
  return {
    file: files[0],
    format: formatNamed(flags.get("format")),
    nodeTable: flags.get("node-table"),
    where: flags.given.filter(([name]) => name === "where").map(([, text]) => readCondition(text)),
    withinSite: flags.has("within-site"),
    settings,
    json: flags.has("json"),
  };
}

function matchRequest(files: string[], flags: Flags): MatchRequest {
  const request = graphRequest("match", files, flags);
  const numbers = files.at(1);
  if (numbers === undefined)
    throw new InputError("match needs a file of numbers after the graph, or - for standard input.");
  if (numbers === "-" && request.file === "-")
    throw new InputError("Only one of the graph and the numbers can come from standard input.");
  return { action: "match", ...request, numbers };
}

function adviseRequest(files: string[], flags: Flags): AdviseRequest {
  const request = graphRequest("advise", files, flags);
  const node = flags.get("node");
  if (!node) throw new InputError("advise needs the page to lift: add --node ID.");
  return { action: "advise", ...request, node: cleanName(node) };
}

function checkRequest(files: string[], flags: Flags): CheckRequest {
  const [stray] = flags.keys();
  if (stray) throw new InputError(`--${stray} is not for check, which takes no flags: ${SEE_HELP}.`);
  if (files.length !== 1) throw new InputError("check needs one lesson file, or - for standard input.");
  return { action: "check", file: files[0] };
}

function readCondition(text: string): RowCondition {
  const at = text.indexOf("=");
  if (at < 1)
    throw new InputError(
      `--where takes COLUMN=VALUE, such as "Link Position=Content", not "${shortened(text)}".`,
    );
  return { column: text.slice(0, at), values: text.slice(at + 1).split(",") };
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
