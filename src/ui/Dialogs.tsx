import type { ComponentType, ReactNode } from "react";
import { useView, type DialogId } from "../state/view";
import { ExportDialog } from "./export/ExportDialog";
import { ImportDialog } from "./files/ImportDialog";
import { RecentDialog } from "./files/RecentDialog";
import { Gallery } from "./gallery/Gallery";
import { HelpDialog } from "./help/HelpDialog";
import { Fence } from "./kit/Fence";
import { MatchDialog } from "./match/MatchDialog";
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
