import { cloneElement, useState, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { lazily } from "./lazily";
import type { MenuItem, Opener } from "./MenuPopup";

export type { MenuItem };

interface Props {
  readonly groups: readonly (readonly MenuItem[])[];
  /** The button that opens it. */
  readonly children: ReactElement<ComponentProps<"button">>;
}

const useModule = lazily(() => import("./MenuPopup"));

function Opened(props: Props & { readonly openedBy: Opener }): ReactNode {
  const MenuPopup = useModule()?.MenuPopup;
  return MenuPopup ? <MenuPopup {...props} /> : props.children;
}

/** Just its button until it is first opened, since the first frame has no use for the menus' library. */
export function Menu(props: Props): ReactNode {
  const [openedBy, setOpenedBy] = useState<Opener>();
  if (openedBy) return <Opened {...props} openedBy={openedBy} />;
  return cloneElement(props.children, {
    "aria-haspopup": "menu",
    "aria-expanded": false,
    onClick: ({ detail }) => setOpenedBy(detail > 0 ? "pointer" : "keyboard"),
    onKeyDown(event) {
      if (event.key !== "ArrowDown") return;
      event.preventDefault();
      setOpenedBy("keyboard");
    },
  });
}
