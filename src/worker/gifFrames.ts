// Paints recorded frames on a canvas out of sight, and packs them for a GIF.
import { gifFrame, type Pixels } from "../formats/writers/gif";
import type { Size } from "../graph/geometry";
import { canvasMarks } from "../picture/pens/canvas";
import { OWN_FONT } from "../picture/pens/font";
import { drawStrokes, type Stroke } from "../picture/pens/strokes";

export interface Reel {
  readonly size: Size;
  readonly frames: readonly { readonly strokes: readonly Stroke[]; readonly seconds: number }[];
  /** The frame that these follow. */
  readonly before?: readonly Stroke[];
  /** The page's font file, in base 64. */
  readonly font?: string;
}

let fontLoaded: Promise<unknown> | undefined;

/** A worker has none of the page's fonts. On the page's own thread there is nothing to do. */
async function loadFont(base64?: string): Promise<void> {
  const { fonts } = self as { fonts?: FontFaceSet };
  if (!fonts || !base64) return;
  const file = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  fonts.add(await new FontFace(OWN_FONT, file, { weight: "100 900" }).load());
}

export async function gifFrames({ size, frames, before, font }: Reel): Promise<Uint8Array<ArrayBuffer>[]> {
  await (fontLoaded ??= loadFont(font));
  const { width, height } = size;
  const context =
    typeof OffscreenCanvas === "function" &&
    new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot paint an animation. Save the frames as SVG instead.");
  const pen = canvasMarks(context);
  const painted = (strokes: readonly Stroke[]): Pixels => {
    drawStrokes(pen, strokes);
    return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  };
  let shown = before && painted(before);
  return frames.map(({ strokes, seconds }) => {
    const earlier = shown;
    shown = painted(strokes);
    return gifFrame(size, shown, seconds, earlier);
  });
}
