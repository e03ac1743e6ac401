import { currentLink, localPlace, pageIsLocal, useHosted } from "../sharing/links";
import { showNotice } from "../view/messages";
import { openDialog } from "../view/view";
import { copyText } from "./clipboard";

function openSharing(): void {
  showNotice();
  openDialog("share");
}

export async function copyLink(): Promise<void> {
  const link = currentLink();
  if (link === undefined) return openSharing();
  if (!(await copyText(link, "Link")) || !pageIsLocal()) return;
  const { address } = useHosted.getState();
  showNotice({
    text: address
      ? `Link copied. It opens the copy at ${address}`
      : `Link copied. It works for nobody else, because this page is ${localPlace()}.`,
    action: { label: address ? "Change" : "Reach others", run: openSharing },
    brief: true,
  });
}
