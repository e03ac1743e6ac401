import { currentLink, localPlace, pageIsLocal, useHosted } from "../sharing/links";
import { showNotice, useMessages } from "../view/messages";
import { openDialog } from "../view/view";
import { copyText } from "./clipboard";

function openSharing(): void {
  showNotice();
  openDialog("share");
}

/** Whether it was copied. If not, an error on the page says so. */
export async function copied(text: string, what: string): Promise<boolean> {
  showNotice();
  await copyText(text, what);
  return useMessages.getState().notice !== undefined;
}

export async function copyLink(): Promise<void> {
  const link = currentLink();
  if (link === undefined) return openSharing();
  if (!(await copied(link, "Link")) || !pageIsLocal()) return;
  const { address } = useHosted.getState();
  showNotice({
    text: address
      ? `Link copied. It opens the copy at ${address}`
      : `Link copied. It works for nobody else, because this page is ${localPlace()}.`,
    action: { label: address ? "Change" : "Reach others", run: openSharing },
    brief: true,
  });
}
