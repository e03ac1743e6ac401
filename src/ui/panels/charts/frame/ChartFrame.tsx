import { useRef, type ReactNode } from "react";
import type { Size } from "../../../../graph/geometry";
import { useSize } from "../../../kit/useSize";
import styles from "./ChartFrame.module.css";
import { SaveChart } from "./SaveChart";

export interface ChartFrameProps {
  readonly title: string;
  /** The title as it is shown, where that is more than text. */
  readonly heading?: ReactNode;
  /** The name of the run that it shows, where there are several. It follows the title. */
  readonly run?: string;
  /** What the chart shows, in a sentence or two, for those who cannot see it. */
  readonly description: string;
  /** Its part of the row's width. */
  readonly grow?: number;
  /** Shown beside the title. */
  readonly controls?: ReactNode;
}

/** A titled chart. `children` draws one SVG of the size given, which is also what is exported. */
export function ChartFrame({
  title: subject,
  heading = subject,
  run,
  description,
  grow = 1,
  controls,
  children,
}: ChartFrameProps & { readonly children: (size: Size, fontSize: number) => ReactNode }): ReactNode {
  const [ref, size, fontSize] = useSize();
  const title = run ? `${subject}: ${run}` : subject;
  const drawing = useRef<HTMLDivElement>(null);
  return (
    <figure className={styles.frame} style={{ flexGrow: grow }} aria-label={title}>
      <div className={styles.head}>
        <h3>
          {heading}
          {run && ": "}
          {run && <bdi className={styles.run}>{run}</bdi>}
        </h3>
        {controls}
        <SaveChart title={title} drawing={drawing} />
      </div>
      <div ref={ref} className={styles.room}>
        <div ref={drawing} className={styles.drawing} role="img" aria-label={description}>
          {size.width > 60 && size.height > 40 && children(size, fontSize)}
        </div>
      </div>
    </figure>
  );
}
