import type { ReactNode } from "react";
import type { Preview } from "../../../formats/read";
import { shortened } from "../../../graph/words";
import styles from "./Import.module.css";

/** A longer cell loses its middle, since URLs differ at their ends. */
const LONGEST_CELL = 30;

const ROLES = ["source", "target", "weight"] as const;

/** The start of the file as it is split, with the columns that are not used faint. */
export function FirstRows({ choices: { format, separator, header, columns }, rows }: Preview): ReactNode {
  const used = format === "edges" ? columns : undefined;
  const roles = Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, column) =>
    ROLES.find((role) => used?.[role] === column),
  );
  return (
    <div className={styles.rows} role="group" aria-label="Start of the file" tabIndex={0}>
      {separator ? (
        <table aria-label="First rows">
          {used && (
            <thead>
              <tr>
                {roles.map((role, column) => (
                  <th key={column} scope="col" className="heading" data-unused={!role}>
                    {role ?? <span className="spoken">Not used</span>}
                  </th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {rows.map((row, place) => (
              <tr key={place} data-header={header && place === 0}>
                {roles.map((role, column) => (
                  <td key={column} className="clipped" title={row[column]} data-unused={used && !role}>
                    {shortened(row[column] ?? "", LONGEST_CELL)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <code>{rows.join("\n")}</code>
      )}
    </div>
  );
}
