// How the document is being looked at. None of this is undone or saved with it.
import { create } from "zustand";
import { TAB_IDS } from "../../document/link/view";
import { NOTHING, sameLink, type LinkIds, type Selection } from "../../picture/selection";
import type { GroupBy } from "../../study/groups/groupBy";
import { groupId, groupNamedBy } from "../../study/groups/groups";

export { TAB_IDS };
export type TabId = (typeof TAB_IDS)[number];

/** What a plain press on the graph does. */
export type Tool = "move" | "node" | "link";

export type DialogId = "examples" | "help" | "share" | "export" | "import" | "recent" | "match";

export interface View {
  readonly selection: Selection;
  /** The node under the pointer, wherever that is. */
  readonly pointed?: string;
  /** The link under the pointer. */
  readonly pointedLink?: LinkIds;
  /** The drawing tools are out. */
  readonly drawing: boolean;
  readonly tool: Tool;
  /** The setting whose nodes are being picked in the graph. */
  readonly picking?: "teleport" | "start";
  /** What is being typed in place: the selected node's name or link's weight, or the name of a node to link to. */
  readonly typing?: "value" | "target";
  readonly textOpen: boolean;
  readonly tab: TabId;
  readonly chartsEnlarged: boolean;
  readonly dialog?: DialogId;
  readonly mode: "explore" | "present" | "embed";
  readonly numbersHidden: boolean;
  /** The kept run that the settings are changing. */
  readonly editedRun?: number;
  /** With several runs: a small graph for each, or else the current run's alone. Crowds of nodes look alike, and need "always". */
  readonly sideBySide: boolean | "always";
  /** With several runs: each as shares of its own total. */
  readonly asShares: boolean;
  /** How many nodes of a big graph are drawn. */
  readonly mostDrawn?: number;
  /** In a big graph: draw this node and its neighbours, in place of the leaders. */
  readonly around?: string;
  /** How the nodes are grouped, for their colours and the charts. */
  readonly group?: GroupBy;
  /** A disc for each group, in place of the nodes. */
  readonly draw?: "groups";
  /** By name. While groups are drawn, it stands in for the selection. */
  readonly selectedGroup?: string;
  /** Draw only the nodes of the group of this name. */
  readonly within?: string;
  /** The graph's column that the Ranks table shows. */
  readonly column?: string;
  /** Goes up whenever the graph should be fitted to its frame. */
  readonly fits: number;
  /** A new value asks the graph to zoom by its factor. */
  readonly zooming?: { readonly factor: number };
}

export const useView = create<View>(() => ({
  selection: NOTHING,
  drawing: false,
  tool: "move",
  textOpen: false,
  tab: "convergence",
  chartsEnlarged: false,
  mode: "explore",
  numbersHidden: false,
  sideBySide: true,
  asShares: false,
  fits: 0,
}));

export const setView = (change: Partial<View>): void => useView.setState(change);

export function point(pointed?: string, pointedLink?: LinkIds): void {
  const before = useView.getState();
  if (before.pointed !== pointed || !sameLink(before.pointedLink, pointedLink))
    setView({ pointed, pointedLink });
}

/** Nodes and links that are selected are drawn, in place of any groups. */
export function select(given: Partial<Selection>): void {
  const selection = { ...NOTHING, ...given };
  const isAny = selection.nodes.length + selection.links.length > 0;
  setView({ selection, selectedGroup: undefined, typing: undefined, ...(isAny && { draw: undefined }) });
}

/** With `extend`, the node joins the selection, or leaves it if it is in it. */
export function selectNode(id: string, extend = false): void {
  const { nodes, links } = useView.getState().selection;
  const selectedGroup = groupNamedBy(id);
  if (selectedGroup !== undefined) setView({ selection: NOTHING, selectedGroup, typing: undefined });
  else if (extend)
    select({ nodes: nodes.includes(id) ? nodes.filter((other) => other !== id) : [...nodes, id], links });
  else select({ nodes: [id] });
}

/** The ids of what is selected, be they nodes or a group. */
export const selectedIds = ({ selection, selectedGroup }: View): readonly string[] =>
  selectedGroup === undefined ? selection.nodes : [groupId(selectedGroup)];

export const hasSelection = (view: View): boolean =>
  selectedIds(view).length + view.selection.links.length > 0;

export const fit = (): void => setView({ fits: useView.getState().fits + 1 });

export const zoomBy = (factor: number): void => setView({ zooming: { factor } });

export const openDialog = (dialog?: DialogId): void => setView({ dialog });
