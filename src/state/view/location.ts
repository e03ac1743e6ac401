// The page's address, in its two parts.
import { ports } from "../ports";

export const pageAddress = (): string => ports.address.read().replace(/#.*/s, "");

/** With its "#", or empty. */
export const addressHash = (): string => /#.+/s.exec(ports.address.read())?.[0] ?? "";

/** An embedded figure leaves storage and history alone. */
export const isEmbedded = (): boolean => new URLSearchParams(addressHash().slice(1)).get("embed") === "1";
