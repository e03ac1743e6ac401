// Numbered pictures to click through in a talk, all framed alike.
import { strToU8, zipSync } from "fflate";
import { stepAhead, stillsFrom } from "../../picture/film";
import type { RunView } from "../../picture/runView";
import { filmSlide, filmStill, occasionIn, runsIn } from "./pictureSlide";
import { svgOf } from "./slide";
import { giveWay, type Effort } from "./effort";

export async function framesOf(views: readonly RunView[], effort: Effort): Promise<Blob> {
  const now = filmStill(views);
  const runs = runsIn(now);
  const positions = stillsFrom(runs, stepAhead(runs, now.position));
  const files: Record<string, Uint8Array> = {};
  for (const [place, position] of positions.entries()) {
    await giveWay(effort, place / positions.length);
    const still = { ...now, position };
    const { phase } = occasionIn(still);
    const name = [String(place + 1).padStart(2, "0"), "step", Math.floor(position), phase ?? []].flat();
    files[`${name.join("-")}.svg`] = strToU8(svgOf(filmSlide(still)));
  }
  // Most of each file is the font, which is packed already.
  return new Blob([zipSync(files, { level: 1 }).slice()], { type: "application/zip" });
}
