// Everything that a button or a key can do. Buttons, shortcuts and the help sheet all come from this list.
import { NODE_SPACING } from "../../graph/geometry";
import { currentDoc, redo, undo } from "../document/document";
import { addLink, addNode, deleteSelection, nudgeSelection, reverseSelection } from "../document/edits";
import { startLesson } from "../lesson/walk";
import { openBlank } from "../opening/open";
import { nextStep, previousStep, seek, togglePlay } from "../playhead/playhead";
import { useDrawn } from "../runs/drawn";
import { tidy } from "../runs/placing";
import { switchTheme } from "../view/preferences";
import { fit, openDialog, select, setView, useView, zoomBy, hasSelection } from "../view/view";
import type { Command } from "./command";
import { copyLink } from "./copyLink";
import { chooseFile, chooseFolder } from "./files";
import { pinRanks } from "./pin";
import { CLASSROOM_COMMANDS } from "./presenting";

const NUDGE = NODE_SPACING / 10;

function nudge(key = ""): void {
  const toward = (name: string): number => (key.endsWith(name) ? NUDGE : 0);
  nudgeSelection({ x: toward("Right") - toward("Left"), y: toward("Down") - toward("Up") });
}

/** Links the selected nodes in the order chosen; for one alone, asks where to. */
function linkSelection(): void {
  const { nodes } = useView.getState().selection;
  if (nodes.length === 1) setView({ typing: "target", sideBySide: false });
  nodes.slice(1).forEach((target, place) => addLink([nodes[place], target]));
}

function selectAll(): void {
  const { graph, nodes } = useDrawn.getState();
  select({ nodes: nodes.map((node) => graph.ids[node]) });
}

function selectNeighbour(key?: string): void {
  const { graph, nodes } = useDrawn.getState();
  const place = nodes.findIndex((node) => graph.ids[node] === useView.getState().selection.nodes.at(-1));
  const next = nodes.at(key === "[" ? Math.max(-1, place - 1) : (place + 1) % nodes.length);
  if (next !== undefined) select({ nodes: [graph.ids[next]] });
}

function startTyping(): void {
  const { nodes, links } = useView.getState().selection;
  if (nodes.length + links.length === 1) setView({ typing: "value", sideBySide: false });
}

/** Leaves one thing at a time, the most recent kind first. */
function escape(): void {
  const { picking, tool, mode } = useView.getState();
  if (picking) setView({ picking: undefined });
  else if (tool !== "move") setView({ tool: "move" });
  else if (mode === "present") CLASSROOM_COMMANDS.present.run();
  else if (hasSelection(useView.getState())) select({});
  else setView({ chartsEnlarged: false });
}

const toggleText = (): void => setView({ textOpen: !useView.getState().textOpen });

function startDrawing(): void {
  openBlank();
  setView({ drawing: true });
}

function addAndShow(): void {
  addNode();
  if (currentDoc().kept.length > 0) setView({ sideBySide: false });
}

export const COMMANDS = {
  play: { label: "Play or pause", group: "Playing", keys: [" "], run: togglePlay },
  previous: {
    label: "Previous step",
    group: "Playing",
    keys: ["ArrowLeft"],
    run: previousStep,
  },
  next: {
    label: "Next step",
    group: "Playing",
    keys: ["ArrowRight"],
    run: nextStep,
  },
  restart: { label: "Restart", group: "Playing", keys: ["Home"], run: () => seek(0) },
  last: {
    label: "Last step",
    group: "Playing",
    keys: ["End"],
    run: () => seek("end"),
  },

  addNode: { label: "Add a node", group: "Drawing", keys: ["N"], run: addAndShow },
  link: {
    label: "Link the selected node to another, by name",
    group: "Drawing",
    keys: ["L"],
    run: linkSelection,
  },
  type: {
    label: "Rename a node, or set a link's weight",
    group: "Drawing",
    keys: ["Enter", "F2"],
    run: startTyping,
  },
  reverse: {
    label: "Reverse",
    group: "Drawing",
    keys: ["R"],
    run: reverseSelection,
  },
  remove: {
    label: "Delete",
    group: "Drawing",
    keys: ["Delete", "Backspace"],
    run: deleteSelection,
  },
  nudge: {
    label: "Move the selected nodes",
    group: "Drawing",
    keys: ["Shift+ArrowLeft", "Shift+ArrowRight", "Shift+ArrowUp", "Shift+ArrowDown"],
    run: nudge,
  },
  neighbour: {
    label: "Select the previous or next node",
    group: "Drawing",
    keys: ["[", "]"],
    run: selectNeighbour,
  },
  selectAll: { label: "Select all", group: "Drawing", keys: ["Mod+A"], run: selectAll },
  escape: { label: "Leave a tool, or clear the selection", group: "Drawing", keys: ["Escape"], run: escape },

  zoomIn: { label: "Zoom in", group: "Looking", keys: ["+", "="], run: () => zoomBy(1.3) },
  zoomOut: { label: "Zoom out", group: "Looking", keys: ["-"], run: () => zoomBy(1 / 1.3) },
  fit: { label: "Fit", group: "Looking", keys: ["F"], run: fit },
  tidy: { label: "Tidy", group: "Looking", keys: ["T"], run: tidy },
  theme: { label: "Switch between light and dark", group: "Looking", run: switchTheme },
  pin: { label: "Pin the ranks, to see what an edit changes", group: "Looking", run: pinRanks },
  match: { label: "Match my numbers", group: "Looking", run: () => openDialog("match") },
  lesson: { label: "Start the lesson", group: "Looking", run: () => startLesson() },
  help: {
    label: "Help",
    group: "Looking",
    keys: ["?"],
    run: () => openDialog("help"),
  },

  blank: { label: "New", group: "Document", run: startDrawing },
  open: { label: "Open", group: "Document", keys: ["Mod+O"], run: chooseFile },
  folder: { label: "Read a folder of pages", group: "Document", run: chooseFolder },
  recent: {
    label: "Recent documents",
    group: "Document",
    run: () => openDialog("recent"),
  },
  text: {
    label: "Edit as text",
    group: "Document",
    keys: ["E"],
    run: toggleText,
  },
  undo: { label: "Undo", group: "Document", keys: ["Mod+Z"], run: undo },
  redo: { label: "Redo", group: "Document", keys: ["Mod+Shift+Z", "Mod+Y"], run: redo },
  export: {
    label: "Export",
    group: "Document",
    keys: ["Mod+S"],
    run: () => openDialog("export"),
  },
  share: { label: "Share", group: "Document", run: () => openDialog("share") },
  copyLink: { label: "Copy link", group: "Document", run: copyLink },

  ...CLASSROOM_COMMANDS,
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
