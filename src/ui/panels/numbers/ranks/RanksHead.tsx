import clsx from "clsx";
import type { ReactNode } from "react";
import type { Column } from "../../common/runs/columns";
import styles from "./Ranks.module.css";
import type { Sort, SortKey } from "./rows";

export interface Sorting {
  readonly sort: Sort;
  readonly onSort: (sort: Sort) => void;
}

interface Props extends Sorting {
  readonly columns: readonly Column[];
  /** The name of the last column, if it has one for changes. */
  readonly changes?: string;
  /** No change is to be seen. The column keeps its room, so that the ranks do not move when one comes. */
  readonly idle: boolean;
  /** The headings of the names, and of the column before the ranks. */
  readonly subject: string;
  readonly detail?: string;
}

export function RanksHead({ columns, changes, idle, subject, detail, sort, onSort }: Props): ReactNode {
  const sorter = (key: SortKey, label: string): ReactNode => (
    <th
      scope="col"
      className={styles[key]}
      aria-sort={
        sort.key !== key ? undefined : sort.flipped === (key === "name") ? "descending" : "ascending"
      }
    >
      <button
        type="button"
        title={`Sort by ${label.toLowerCase()}`}
        onClick={() => onSort({ key, flipped: sort.key === key && !sort.flipped })}
      >
        {label}
      </button>
    </th>
  );
  return (
    <thead data-idle={idle}>
      <tr>
        <td className={styles.place} />
        {sorter("name", subject)}
        {columns.length === 1 ? (
          <>
            <td className={styles.bar} />
            {detail !== undefined && (
              <th scope="col" className={styles.detail}>
                <span>{detail}</span>
              </th>
            )}
            {sorter("rank", "Rank")}
            {changes && sorter("change", changes)}
          </>
        ) : (
          columns.map(({ name, isCurrent }, place) => (
            <th
              key={place}
              scope="col"
              title={name}
              className={clsx(styles.run, isCurrent && styles.current)}
            >
              <span translate="no">{name}</span>
            </th>
          ))
        )}
      </tr>
    </thead>
  );
}
