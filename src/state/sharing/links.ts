// The links that are handed out: on this page's address or, where that reaches nobody, on a hosted copy's.
import { create } from "zustand";
import type { LinkView } from "../../document/link/link";
import { currentFragment } from "./fragment";
import { pageAddress } from "../view/location";
import { recall, remember } from "../view/preferences";
import { parseHostedAddress, reachesOthers } from "./reach";

const HOSTED_KEY = "pagerank-explorer:hosted-address";

export const pageIsLocal = (): boolean => !reachesOthers(pageAddress());

export const localPlace = (): string =>
  pageAddress().startsWith("file:") ? "a file on this computer" : "served to this computer alone";

function recallHosted(): string | undefined {
  try {
    const address = recall(HOSTED_KEY);
    return address && pageIsLocal() ? parseHostedAddress(address) : undefined;
  } catch {
    return undefined;
  }
}

/** The address is only ever written into links: the page never contacts it. */
export const useHosted = create<{ readonly address?: string }>(() => ({}));

export const startLinks = (): void => useHosted.setState({ address: recallHosted() });

/** Empty text forgets it. */
export function setHosted(text: string): void {
  const address = text.trim() === "" ? undefined : parseHostedAddress(text);
  remember(HOSTED_KEY, address);
  useHosted.setState({ address });
}

/** Undefined where the graph is too big for a link. */
export function currentLink(view?: LinkView): string | undefined {
  const fragment = currentFragment(view);
  return fragment === undefined ? undefined : `${useHosted.getState().address ?? pageAddress()}#${fragment}`;
}

const attribute = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");

export const iframeSnippet = (link: string, title: string): string =>
  `<iframe src="${attribute(link)}" title="${attribute(`PageRank Explorer: ${title}`)}" width="100%" height="440" style="border: 0" loading="lazy"></iframe>`;
