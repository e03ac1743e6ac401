import type { ReactNode } from "react";
import type { Citation } from "../../../../content/examples";
import styles from "./Article.module.css";

export function Credit({ author, title, venue, url }: Citation): ReactNode {
  const rest = venue ? `, ${venue}` : "";
  return (
    <p className={`note ${styles.credit}`} title={`${author}, ${title}${rest}`}>
      {author},{" "}
      <a href={url} target="_blank" rel="noreferrer">
        {title}
      </a>
      {rest}
    </p>
  );
}
