import { currentFragment, pageAddress } from "../../state/address";
import { showError } from "../../state/messages";
import { copyText } from "../kit/clipboard";

export function copyLink(): void {
  const fragment = currentFragment();
  if (fragment === undefined) showError({ text: "This graph is too big for a link." });
  else void copyText(`${pageAddress()}#${fragment}`, "Link");
}
