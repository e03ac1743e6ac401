import { cloneElement, useState, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { lazily } from "./lazily";
import type { MenuItem } from "./MenuPopup";

export type { MenuItem };

interface Props {
  readonly groups: readonly (readonly MenuItem[])[];
  /** The button that opens it. */
  readonly children: ReactElement<ComponentProps<"button">>;
}

const useModule = lazily(() => import("./MenuPopup"));

function Opened(props: Props): ReactNode {
  const MenuPopup = useModule()?.MenuPopup;
  return MenuPopup ? <MenuPopup {...props} /> : props.children;
}

/** Just its button until it is first opened, since the first frame has no use for the menus' library. */
export function Menu(props: Props): ReactNode {
  const [used, setUsed] = useState(false);
  if (used) return <Opened {...props} />;
  return cloneElement(props.children, {
    "aria-haspopup": "menu",
    "aria-expanded": false,
    onClick: () => setUsed(true),
    onKeyDown(event) {
      if (event.key !== "ArrowDown") return;
      event.preventDefault();
      setUsed(true);
    },
  });
}
