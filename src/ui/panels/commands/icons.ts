import * as icons from "lucide-react";
import type { CommandName } from "../../../state/commands/commands";
import type { CLICKER_COMMANDS } from "../../../state/commands/presenting";

export const ICONS: Partial<Record<CommandName | keyof typeof CLICKER_COMMANDS, icons.LucideIcon>> = {
  previous: icons.StepBack,
  next: icons.StepForward,
  restart: icons.RotateCcw,
  last: icons.ChevronLast,
  addNode: icons.CirclePlus,
  link: icons.MoveUpRight,
  type: icons.Pencil,
  reverse: icons.ArrowLeftRight,
  remove: icons.Trash2,
  zoomIn: icons.ZoomIn,
  zoomOut: icons.ZoomOut,
  fit: icons.Scan,
  tidy: icons.WandSparkles,
  theme: icons.SunMoon,
  help: icons.CircleHelp,
  blank: icons.FilePlus,
  open: icons.FolderOpen,
  recent: icons.History,
  text: icons.TextCursorInput,
  undo: icons.Undo2,
  redo: icons.Redo2,
  export: icons.Download,
  share: icons.Share2,
  copyLink: icons.Link,
  present: icons.Presentation,
  forwards: icons.ChevronRight,
  back: icons.ChevronLeft,
  hide: icons.EyeOff,
};
