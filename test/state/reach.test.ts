import { expect, test } from "vitest";
import { parseHostedAddress, reachesOthers } from "../../src/state/sharing/reach";

test.each([
  ["file:///home/me/index.html", false],
  ["http://127.0.0.1:8585/", false],
  ["http://localhost:5173/", false],
  ["http://[::1]:8585/", false],
  ["http://0.0.0.0:8585/", false],
  ["http://192.0.2.7:8585/", true],
  ["https://localhost.example.edu/", true],
])("%s reaches others: %s", (address, expected) => expect(reachesOthers(address)).toBe(expected));

test.each([
  [" https://example.edu/pagerank.html ", "https://example.edu/pagerank.html"],
  ["example.edu/week 3/", "https://example.edu/week%203/"],
  ["example.edu:8443/a", "https://example.edu:8443/a"],
  ["http://example.edu/file?id=7#example=attard", "http://example.edu/file?id=7"],
])("%j is the address %s", (typed, expected) => expect(parseHostedAddress(typed)).toBe(expected));

test.each([
  ["ftp://example.edu/", /not a web address/],
  ["C:\\Users\\me\\index.html", /not a web address/],
  ["/home/me/index.html", /not a web address/],
  ["my course page", /not a web address/],
  ["localhost:8585", /this computer/],
  ["https://me:secret@example.edu/", /password/],
])("%j is refused", (typed, reason) => expect(() => parseHostedAddress(typed)).toThrow(reason));
