// ESLint's settings for what each folder of src/ may import. See docs/architecture.md.
import globals from "globals";
import { builtinModules } from "node:module";

/** Each uses only those before it. */
const ROOMS = [
  "graph",
  "rank",
  "study",
  "formats",
  "document",
  "content",
  "picture",
  "worker",
  "state",
  "ui",
];
const UI_ROOMS = ["kit", "export", "panels", "dialogs", "views"];

const after = (rooms, room) => rooms.slice(rooms.indexOf(room) + 1);

const barring = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join("|")})(/|$)`, message });

const NO_NODE = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "Only the command runs in Node.",
};
const NO_REACT = { regex: "^(lucide-)?react(-dom)?($|/)", message: "React stays in ui." };
const NO_STORE = { regex: "^zustand($|/)", message: "Stores are made in state and ui." };
const NO_CLI = barring(["cli", "library"], "The command and the library are the outermost shells.");
/** All that only a browser or only Node has, and the ways round to it. */
const OUTSIDE_WORLD = [...Object.keys({ ...globals.browser, ...globals.node }), "globalThis"].filter(
  (name) => !(name in globals["shared-node-browser"]) || /^(navigator|fetch|\w+Storage)$/.test(name),
);

/** The same bar on `import()`. A selector's pattern cannot hold a plain slash. */
const whenDynamic = ({ regex, message }) => ({
  selector: `ImportExpression > Literal[value=/${regex.replaceAll("/", "\\u002F")}/]`,
  message,
});

const settings = (folder, patterns, barred = []) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": ["error", { patterns }],
    "no-restricted-globals": ["error", ...barred],
    "no-restricted-syntax": ["error", ...patterns.map(whenDynamic)],
  },
});

const ONLY_PORTS = barring(["worker/client"], "State reaches the worker through its ports.");
const TIMERS = ["setTimeout", "setInterval", "performance", "Date"];

function lowerRoom(room) {
  const isPure = after(ROOMS, room).includes("worker");
  const upwards = barring(after(ROOMS, room), `${room} may not import ${after(ROOMS, room).join(", ")}.`);
  if (room === "state")
    return settings(room, [upwards, NO_CLI, NO_NODE, NO_REACT, ONLY_PORTS], [...OUTSIDE_WORLD, ...TIMERS]);
  return isPure
    ? settings(room, [upwards, NO_CLI, NO_NODE, NO_REACT, NO_STORE], OUTSIDE_WORLD)
    : settings(room, [upwards, NO_CLI, NO_NODE, NO_REACT]);
}

function uiRoom(room) {
  const above = after(UI_ROOMS, room);
  return settings(`ui/${room}`, [
    NO_CLI,
    NO_NODE,
    ...(above.length > 0
      ? [barring(above, "Inside ui, imports go views → dialogs → panels → export → kit.")]
      : []),
    ...(room === "kit" ? [barring(["state"], "The kit knows no store."), NO_STORE] : []),
  ]);
}

export const roomSettings = [
  ...ROOMS.slice(0, -1).map(lowerRoom),
  settings("ui", [NO_CLI, NO_NODE]),
  ...UI_ROOMS.map(uiRoom),
  settings(
    "library",
    [barring(after(ROOMS, "content"), "The library uses nothing after content."), NO_CLI, NO_NODE, NO_REACT],
    OUTSIDE_WORLD,
  ),
  settings("cli", [barring(after(ROOMS, "content"), "The command uses nothing after content."), NO_REACT]),
];
