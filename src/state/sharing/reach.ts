// Whom a link reaches. One to a file on disk or to this computer reaches nobody, so it may be built on a hosted copy.
import { InputError } from "../../graph/errors";
import { shortened } from "../../graph/words";

const THIS_COMPUTER = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

const isWeb = ({ protocol }: URL): boolean => protocol === "http:" || protocol === "https:";

export function reachesOthers(address: string): boolean {
  const url = new URL(address);
  return isWeb(url) && !THIS_COMPUTER.test(url.hostname);
}

/** The address of a hosted copy as it was typed or pasted, without any fragment. */
export function parseHostedAddress(typed: string): string {
  const text = typed.trim();
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i.test(text);
  const whole = hasScheme ? text : `https://${text}`;
  const url =
    /^[^/\\\s]/.test(text) && !/^[^/]*\/\/[^/]*\s/.test(whole) && URL.canParse(whole) && new URL(whole);
  if (!url || !isWeb(url))
    throw new InputError(
      `"${shortened(text)}" is not a web address: give one that starts with https:// or http://.`,
    );
  if (url.username || url.password)
    throw new InputError("That address holds a user name or password, which every link would give away.");
  if (!reachesOthers(url.href))
    throw new InputError(
      `${url.hostname} is this computer to whoever opens it: give an address that others can open.`,
    );
  url.hash = "";
  return url.href;
}
