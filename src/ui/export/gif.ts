// Slides as a GIF. Each is recorded here as strokes, which is quick, and painted and packed in the worker.
import { gifEnd } from "../../formats/writers/gif";
import { placedPen, strokesOf, type Stroke } from "../../picture/pens/strokes";
import { ask } from "../../worker/client";
import { textWidth } from "../kit/font";
import { giveWay, type Effort } from "./effort";
import { fontFace, inSlideTheme } from "./slide";
import { paintSlide, SLIDE, type Slide } from "./slideLayout";

export interface FilmFrame {
  readonly slide: () => Slide;
  readonly seconds: number;
}

const SCALE = 1.5;
const FRAMES_AT_ONCE = 10;

export async function gifOf(
  frames: readonly FilmFrame[],
  link: string | undefined,
  effort: Effort,
): Promise<Blob> {
  const size = { width: SCALE * SLIDE.width, height: SCALE * SLIDE.height };
  const font = /base64,([\w+/=]+)/.exec(fontFace())?.[1];
  const record = (slide: Slide): Stroke[] =>
    strokesOf((pen) => paintSlide(placedPen(pen, { x: 0, y: 0 }, SCALE), slide), textWidth);
  const packed: BlobPart[] = [];
  let before: Stroke[] | undefined;
  for (let first = 0; first < frames.length; first += FRAMES_AT_ONCE) {
    const recorded = [];
    for (const { slide, seconds } of frames.slice(first, first + FRAMES_AT_ONCE)) {
      await giveWay(effort, first / frames.length);
      recorded.push({ seconds, strokes: inSlideTheme(() => record(slide())) });
    }
    const reel = { size, font, before, frames: recorded };
    packed.push(...(await ask("exportFrames", reel, { signal: effort.signal })));
    before = recorded.at(-1)?.strokes;
  }
  return new Blob([...packed, gifEnd(link)], { type: "image/gif" });
}
