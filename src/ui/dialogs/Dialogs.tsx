import type { ComponentType, ReactNode } from "react";
import { useView, type DialogId } from "../../state/view/view";
import { Fence } from "../kit/Fence";
import { Gallery } from "./examples/Gallery";
import { ExportDialog } from "./export/ExportDialog";
import { HelpDialog } from "./help/HelpDialog";
import { MatchDialog } from "./match/MatchDialog";
import { ImportDialog } from "./open/ImportDialog";
import { RecentDialog } from "./open/RecentDialog";
import { ShareDialog } from "./share/ShareDialog";

const DIALOGS: Record<DialogId, ComponentType> = {
  examples: Gallery,
  help: HelpDialog,
  share: ShareDialog,
  export: ExportDialog,
  import: ImportDialog,
  recent: RecentDialog,
  match: MatchDialog,
};

export function Dialogs(): ReactNode {
  const id = useView(({ dialog }) => dialog);
  if (!id) return null;
  const Open = DIALOGS[id];
  return (
    <Fence key={id}>
      <Open />
    </Fence>
  );
}
