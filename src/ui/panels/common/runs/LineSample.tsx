import type { ReactNode } from "react";

/** A run's line style, as its key. */
export function LineSample({ dash }: { readonly dash: string }): ReactNode {
  return (
    <svg width={22} height={6} style={{ flex: "none" }} aria-hidden>
      <path d="M0 3H22" stroke="currentColor" strokeWidth={2} strokeDasharray={dash} />
    </svg>
  );
}
