import clsx from "clsx";
import type { ReactNode } from "react";
import { CommandButton } from "../common/commands/CommandButton";
import styles from "./Intro.module.css";

/** What a newcomer is looking at, and the way into the lesson. */
export function Intro({ className }: { readonly className?: string }): ReactNode {
  return (
    <section className={clsx("panel", styles.intro, className)} aria-label="What PageRank is">
      <p>
        <b>PageRank</b> finds the pages that matter: each hands its rank on along its links, until the ranks
        settle.
      </p>
      <CommandButton command="lesson" kind="primary">
        Start the lesson
      </CommandButton>
    </section>
  );
}
