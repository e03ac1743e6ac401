import type { Pen } from "../../picture/pen";
import { canvasMarks } from "../../picture/pens/canvas";
import { textWidth } from "./font";

export const canvasPen = (context: CanvasRenderingContext2D): Pen => ({ ...canvasMarks(context), textWidth });
