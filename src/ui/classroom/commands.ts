import { Presentation } from "lucide-react";
import { setView, useView } from "../../state/view";
import type { Command } from "../commands";

export const CLASSROOM_COMMANDS = {
  present: {
    label: "Present",
    group: "Presenting",
    icon: Presentation,
    keys: ["P"],
    run: () => setView({ mode: useView.getState().mode === "present" ? "explore" : "present" }),
  },
} satisfies Record<string, Command>;
