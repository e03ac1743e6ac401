// Everything that a button or a key can do. Buttons, shortcuts and the help sheet all come from this list.
import * as icons from "lucide-react";
import { NODE_SPACING } from "../graph/geometry";
import { currentDoc, redo, undo } from "../state/document";
import { addLink, addNode, deleteSelection, nudgeSelection, reverseSelection } from "../state/edits";
import { useDrawn } from "../state/drawn";
import { openBlank } from "../state/open";
import { tidy } from "../state/placing";
import { nextStep, previousStep, seek, togglePlay } from "../state/playhead";
import { switchTheme } from "../state/preferences";
import { fit, openDialog, select, setView, useView } from "../state/view";
import { CLASSROOM_COMMANDS } from "./classroom/commands";
import { chooseFile } from "./files/FileInput";
import { copyLink } from "./share/copyLink";
import { useEditor } from "./stage/editor";

export interface Command {
  readonly label: string;
  readonly group: "Playing" | "Drawing" | "Looking" | "Document" | "Presenting";
  readonly icon?: icons.LucideIcon;
  /** As `KeyboardEvent.key`, with letters in capitals, after any of "Mod+" (Ctrl or ⌘) and "Shift+". */
  readonly keys?: readonly string[];
  readonly run: (key?: string) => void;
}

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
  const { picking, tool, selection, mode } = useView.getState();
  if (picking) setView({ picking: undefined });
  else if (tool !== "move") setView({ tool: "move" });
  else if (mode === "present") CLASSROOM_COMMANDS.present.run();
  else if (selection.nodes.length + selection.links.length > 0) select({});
  else setView({ chartsEnlarged: false });
}

const zoomBy = (factor: number) => (): void => useEditor.getState().editor?.zoomBy(factor);

const toggleText = (): void => setView({ textOpen: !useView.getState().textOpen });

function addAndShow(): void {
  addNode();
  if (currentDoc().kept.length > 0) setView({ sideBySide: false });
}

export const COMMANDS = {
  play: { label: "Play or pause", group: "Playing", keys: [" "], run: togglePlay },
  previous: {
    label: "Previous step",
    group: "Playing",
    icon: icons.StepBack,
    keys: ["ArrowLeft"],
    run: previousStep,
  },
  next: {
    label: "Next step",
    group: "Playing",
    icon: icons.StepForward,
    keys: ["ArrowRight"],
    run: nextStep,
  },
  restart: { label: "Restart", group: "Playing", icon: icons.RotateCcw, keys: ["Home"], run: () => seek(0) },
  last: {
    label: "Last step",
    group: "Playing",
    icon: icons.ChevronLast,
    keys: ["End"],
    run: () => seek("end"),
  },

  addNode: { label: "Add a node", group: "Drawing", icon: icons.CirclePlus, keys: ["N"], run: addAndShow },
  link: {
    label: "Link the selected node to another, by name",
    group: "Drawing",
    icon: icons.MoveUpRight,
    keys: ["L"],
    run: linkSelection,
  },
  type: {
    label: "Rename a node, or set a link's weight",
    group: "Drawing",
    icon: icons.Pencil,
    keys: ["Enter", "F2"],
    run: startTyping,
  },
  reverse: {
    label: "Reverse",
    group: "Drawing",
    icon: icons.ArrowLeftRight,
    keys: ["R"],
    run: reverseSelection,
  },
  remove: {
    label: "Delete",
    group: "Drawing",
    icon: icons.Trash2,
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

  zoomIn: { label: "Zoom in", group: "Looking", icon: icons.ZoomIn, keys: ["+", "="], run: zoomBy(1.3) },
  zoomOut: { label: "Zoom out", group: "Looking", icon: icons.ZoomOut, keys: ["-"], run: zoomBy(1 / 1.3) },
  fit: { label: "Fit", group: "Looking", icon: icons.Scan, keys: ["F"], run: fit },
  tidy: { label: "Tidy", group: "Looking", icon: icons.WandSparkles, keys: ["T"], run: tidy },
  theme: { label: "Switch between light and dark", group: "Looking", icon: icons.SunMoon, run: switchTheme },
  help: {
    label: "Help",
    group: "Looking",
    icon: icons.CircleHelp,
    keys: ["?"],
    run: () => openDialog("help"),
  },

  blank: { label: "New", group: "Document", icon: icons.FilePlus, run: openBlank },
  open: { label: "Open", group: "Document", icon: icons.FolderOpen, keys: ["Mod+O"], run: chooseFile },
  recent: {
    label: "Recent documents",
    group: "Document",
    icon: icons.History,
    run: () => openDialog("recent"),
  },
  text: {
    label: "Edit as text",
    group: "Document",
    icon: icons.TextCursorInput,
    keys: ["E"],
    run: toggleText,
  },
  undo: { label: "Undo", group: "Document", icon: icons.Undo2, keys: ["Mod+Z"], run: undo },
  redo: { label: "Redo", group: "Document", icon: icons.Redo2, keys: ["Mod+Shift+Z", "Mod+Y"], run: redo },
  export: {
    label: "Export",
    group: "Document",
    icon: icons.Download,
    keys: ["Mod+S"],
    run: () => openDialog("export"),
  },
  share: { label: "Share", group: "Document", icon: icons.Share2, run: () => openDialog("share") },
  copyLink: { label: "Copy link", group: "Document", icon: icons.Link, run: copyLink },

  ...CLASSROOM_COMMANDS,
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
