import type { ComponentType, ReactNode } from "react";
import { useView, type DialogId } from "../../state/view/view";
import { ErrorBoundary } from "../kit/ErrorBoundary";
import { lazyPart } from "../kit/lazily";

const DIALOGS: Record<DialogId, ComponentType> = {
  examples: lazyPart(() => import("./examples/Gallery"), "Gallery"),
  help: lazyPart(() => import("./help/HelpDialog"), "HelpDialog"),
  share: lazyPart(() => import("./share/ShareDialog"), "ShareDialog"),
  export: lazyPart(() => import("./export/ExportDialog"), "ExportDialog"),
  import: lazyPart(() => import("./open/ImportDialog"), "ImportDialog"),
  recent: lazyPart(() => import("./open/RecentDialog"), "RecentDialog"),
  match: lazyPart(() => import("./match/MatchDialog"), "MatchDialog"),
};

export function Dialogs(): ReactNode {
  const id = useView(({ dialog }) => dialog);
  if (!id) return null;
  const Open = DIALOGS[id];
  return (
    <ErrorBoundary key={id}>
      <Open />
    </ErrorBoundary>
  );
}
