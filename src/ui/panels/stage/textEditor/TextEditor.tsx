import { X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { linkCount } from "../../../../graph/graph";
import { counted } from "../../../../graph/words";
import { useDoc } from "../../../../state/document/document";
import {
  isTooBigToType,
  MOST_TYPED_ITEMS,
  typeArrowText,
  useArrowText,
} from "../../../../state/document/typing";
import { setView } from "../../../../state/view/view";
import { Button } from "../../../kit/Button";
import styles from "./TextEditor.module.css";

export function TextEditor(): ReactNode {
  const graph = useDoc((doc) => doc.graph);
  const { text, error, notices } = useArrowText();
  const gutter = useRef<HTMLDivElement>(null);
  const lines = text.split("\n").length;
  const close = (): void => setView({ textOpen: false });
  return (
    <section className={`panel ${styles.editor}`} aria-label="The graph as text">
      <div className={styles.head}>
        <h2 className="heading">The graph as text</h2>
        <Button icon={X} label="Close the text" kind="quiet" small onClick={close} />
      </div>
      {isTooBigToType(graph) ? (
        <p className="note">
          This graph is too big to edit here: the limit is{" "}
          {counted(MOST_TYPED_ITEMS, "node and link", "nodes and links")}. Export it as arrow text, edit the
          file, and open it again.
        </p>
      ) : (
        <div className={styles.sheet}>
          <div ref={gutter} className={styles.gutter} aria-hidden>
            {error?.line !== undefined && <mark style={{ top: `calc(8px + ${error.line - 1}lh)` }} />}
            <span>
              {Array.from({ length: lines + 2 }, (_, line) => (line < lines ? line + 1 : " ")).join("\n")}
            </span>
          </div>
          <textarea
            autoFocus
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            aria-label="Arrow text"
            aria-invalid={error !== undefined}
            aria-describedby="arrow-text-report"
            placeholder={"A>B\nB>C:2.5\nC>A"}
            value={text}
            onChange={({ target }) => typeArrowText(target.value)}
            onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
            onKeyDown={({ key }) => key === "Escape" && close()}
          />
        </div>
      )}
      <div id="arrow-text-report" className={styles.report}>
        {error ? (
          <p role="alert" className="trouble">
            {error.message}
          </p>
        ) : (
          [`${counted(graph.ids.length, "node")}, ${counted(linkCount(graph), "link")}.`, ...notices].map(
            (line) => (
              <p key={line} className="note">
                {line}
              </p>
            ),
          )
        )}
      </div>
      <dl className={`note ${styles.key}`}>
        <dt>A&gt;B&gt;C</dt>
        <dd>a chain of links</dd>
        <dt>A&lt;&gt;B</dt>
        <dd>a link each way</dd>
        <dt>A&gt;B:2.5</dt>
        <dd>with a weight</dd>
        <dt>E</dt>
        <dd>a node on its own</dd>
      </dl>
    </section>
  );
}
