import { Download } from "lucide-react";
import { useId, useRef, useState, type MouseEvent, type ReactNode, type RefObject } from "react";
import { currentDoc } from "../../../../state/document/document";
import { pause } from "../../../../state/playhead/playhead";
import { reportFailure } from "../../../../state/view/messages";
import { Button } from "../../../kit/Button";
import { fileName } from "../../../kit/fileName";
import { handOver } from "../../common/handOver";
import { useRunViews } from "../../common/runs/useRunViews";
import { chartSlide } from "../../../export/chartSlide";
import { IMAGE_FORMATS, imageOf, type ImageFormat } from "../../../export/slide";
import styles from "./SaveChart.module.css";

interface Props {
  readonly title: string;
  /** Holds the chart's SVG, and fills a parent whose size the chart follows. */
  readonly drawing: RefObject<HTMLElement | null>;
}

export function SaveChart({ title, drawing }: Props): ReactNode {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const views = useRunViews();
  // Saving borrows the chart itself, so only one save can be under way.
  const [saving, setSaving] = useState(false);

  function placeMenu({ currentTarget }: MouseEvent): void {
    const { top, left, height } = currentTarget.getBoundingClientRect();
    menu.current?.style.setProperty("inset", `${top + height / 2 + scrollY}px auto auto ${left + scrollX}px`);
  }

  function save(format: ImageFormat): void {
    menu.current?.hidePopover();
    if (!drawing.current) return;
    pause();
    setSaving(true);
    const name = fileName(currentDoc().title, title, `.${format}`);
    imageOf(chartSlide(title, drawing.current, views), format)
      .then((image) => handOver(name, image), reportFailure)
      .finally(() => setSaving(false));
  }

  return (
    <>
      <Button
        icon={Download}
        label="Save this chart"
        kind="quiet"
        small
        className={styles.save}
        popoverTarget={id}
        onClick={placeMenu}
      />
      <div ref={menu} id={id} popover="auto" className={styles.menu}>
        {IMAGE_FORMATS.map((format) => (
          <Button key={format} kind="quiet" small disabled={saving} onClick={() => save(format)}>
            {format.toUpperCase()}
          </Button>
        ))}
      </div>
    </>
  );
}
