import { useEffect, useRef, type ReactNode } from "react";
import { formatAmount } from "../../../../picture/amount";
import { amountsAt } from "../../../../picture/step/amounts";
import { tallyOf } from "../../../../picture/step/holdings";
import { isFollowable } from "../../../../picture/step/phases";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { currentTime } from "../../../../state/playhead/time";
import type { Run } from "../../../../study/history/run";

/** All the rank that there is. It can change on any frame, so React does not render its digits. */
export function Total({ run, className }: { readonly run: Run; readonly className: string }): ReactNode {
  const digits = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const nodes = isFollowable(run) ? [...run.graph.ids.keys()] : [];
    function write(): void {
      const moment = amountsAt(run, currentTime(), nodes);
      const text = formatAmount(tallyOf(moment).total * moment.scale);
      if (digits.current && digits.current.textContent !== text) digits.current.textContent = text;
    }
    write();
    return usePlayhead.subscribe(write);
  }, [run]);
  return (
    <p className={`figures ${className}`}>
      total <span ref={digits} />
    </p>
  );
}
