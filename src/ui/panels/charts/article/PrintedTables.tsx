import clsx from "clsx";
import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { shortName } from "../../../../picture/names";
import { formatScientific } from "../../../../picture/numbers";
import { sameLink, type LinkIds } from "../../../../picture/selection";
import { formatShare, toPlaces } from "../../../../rank/formatShare";
import { settingsBeyond } from "../../../../rank/resolve";
import type { SettingKey } from "../../../../rank/settings";
import { useDoc } from "../../../../state/document/document";
import { point, useView } from "../../../../state/view/view";
import { shortSetting } from "../../../../study/lineup/runNames";
import type { CheckedMatrix, CheckedNumber, CheckedRanks } from "../../../../study/printed/printed";
import { NodeDot } from "../../common/nodes/NodeDot";
import styles from "./Printed.module.css";
import type { ShownScene } from "./useScene";

/** Past this, two programs that add in different orders need not agree. */
const MOST_PLACES = 12;

const placesOf = (printed: string): number => /\.(\d+)$/.exec(printed)?.[1].length ?? 0;

/** In the form of the printed number: to as many places, or as a fraction. */
function writeLive({ printed, computed, agrees }: CheckedNumber): string {
  if (computed === null) return "none";
  const places = Math.min(20, placesOf(printed));
  if (places === 0) return formatShare(computed);
  const text = toPlaces(computed, places);
  const isHidden = !agrees && computed !== 0 && Number(text) === 0;
  return isHidden || computed >= 1e5 ? formatScientific(computed, 3) : text;
}

/** Each of a stop's printed tables, with the values computed from what is on screen. */
export function PrintedTables({
  scene: { checks, doc, changed },
}: {
  readonly scene: ShownScene;
}): ReactNode {
  if (checks.error) return <p className="note">There are no live values to compare. {checks.error}</p>;
  return checks.result?.map((table, place, all) => (
    <div
      key={place}
      className={clsx(styles.printed, all.length === 1 && table.kind === "matrix" && styles.alone)}
    >
      <table onMouseLeave={() => point()}>
        <Caption table={table} />
        {table.kind === "ranks" ? (
          <Column table={table} />
        ) : (
          <Matrix
            table={table}
            ids={doc.graph.ids}
            stacked={all.length > 2 || table.rows.flat().some((cell) => (cell?.printed.length ?? 0) > 6)}
          />
        )}
      </table>
      {table.kind === "matrix" && <p className={styles.used}>As printed, then as computed here</p>}
      {changed === "settings" && <SettingsUsed table={table} />}
    </div>
  ));
}

interface TableProps<Table = CheckedRanks | CheckedMatrix> {
  readonly table: Table;
}

function Caption({ table }: TableProps): ReactNode {
  const numbers = table.kind === "ranks" ? table.values : table.rows.flat().filter((cell) => cell !== null);
  const differing = numbers.filter(({ agrees }) => !agrees).length;
  const isLong = numbers.some(({ printed }) => placesOf(printed) > MOST_PLACES);
  const agreement = `${numbers.length > 1 ? `All ${numbers.length} agree` : "It agrees"}${isLong ? `, to ${MOST_PLACES} places` : ""}`;
  return (
    <caption className={table.kind === "ranks" && !isLong ? styles.twoLines : undefined}>
      <b>{table.label}</b>{" "}
      <span className={differing > 0 ? styles.bad : styles.good}>
        {differing > 0 ? <X aria-hidden /> : <Check aria-hidden />}
        {differing > 0 ? `${differing} of ${numbers.length} differ${differing > 1 ? "" : "s"}` : agreement}
      </span>
    </caption>
  );
}

/** A table may keep settings of its own, whatever the reader has chosen. */
function SettingsUsed({ table }: TableProps): ReactNode {
  const settings = useDoc((doc) => doc.settings);
  const own = Object.keys(settingsBeyond(table.settings, settings)) as SettingKey[];
  return (
    <p className={styles.used}>
      {own.length === 0
        ? "With your settings"
        : `With ${own.map((key) => shortSetting(key, table.settings)).join(", ")}`}
    </p>
  );
}

function Sign({ agrees }: Pick<CheckedNumber, "agrees">): ReactNode {
  return (
    <span
      role="img"
      aria-label={agrees ? "agrees with" : "differs from"}
      className={agrees ? styles.good : styles.bad}
    >
      {agrees ? "=" : "≠"}
    </span>
  );
}

function Column({ table }: TableProps<CheckedRanks>): ReactNode {
  const pointed = useView((view) => view.pointed);
  return (
    <>
      <thead>
        <tr>
          <td />
          <th scope="col">printed</th>
          <th scope="col">live</th>
        </tr>
      </thead>
      <tbody>
        {table.values.map((value) => (
          <tr
            key={value.id}
            className={clsx(!value.agrees && styles.differs, pointed === value.id && styles.pointed)}
            onMouseEnter={() => point(value.id)}
          >
            <th scope="row">
              <NodeDot id={value.id} /> {shortName(value.id, 12)}
            </th>
            <td>{value.printed}</td>
            <td>
              <Sign agrees={value.agrees} /> {writeLive(value)}
            </td>
          </tr>
        ))}
      </tbody>
    </>
  );
}

function Matrix({
  table,
  ids,
  stacked,
}: TableProps<CheckedMatrix> & { readonly ids: readonly string[]; readonly stacked: boolean }): ReactNode {
  const pointedLink = useView((view) => view.pointedLink);
  const byRow = table.source === "row";
  const names = (count: number): string[] => Array.from({ length: count }, (_, node) => ids[node] ?? "?");
  return (
    <>
      <thead className={styles.matrix}>
        <tr>
          <td>{byRow ? "to →" : "from →"}</td>
          {names(Math.max(...table.rows.map((row) => row.length), 0)).map((id, column) => (
            <th key={column} scope="col">
              {shortName(id, 8)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody className={clsx(styles.matrix, stacked && styles.stacked)}>
        {names(table.rows.length).map((id, row) => (
          <tr key={row}>
            <th scope="row">
              <NodeDot id={id} /> {shortName(id, 8)}
            </th>
            {table.rows[row].map((cell, column) => {
              const link: LinkIds = byRow ? [id, ids[column]] : [ids[column], id];
              return (
                <td
                  key={column}
                  className={clsx(
                    cell?.agrees === false && styles.differs,
                    sameLink(link, pointedLink) && styles.pointed,
                  )}
                  title={
                    cell ? `${link.join(" → ")}: printed ${cell.printed}, live ${writeLive(cell)}` : undefined
                  }
                  onMouseEnter={() => point(undefined, link)}
                >
                  {cell && <Entry cell={cell} />}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </>
  );
}

/** The printed entry, then the live one. A zero that agrees is written once. */
function Entry({ cell }: { readonly cell: CheckedNumber }): ReactNode {
  if (cell.agrees && cell.computed === 0) return <span className={styles.zero}>0</span>;
  return (
    <>
      {cell.printed}{" "}
      <span className={styles.live}>
        <Sign agrees={cell.agrees} /> {writeLive(cell)}
      </span>
    </>
  );
}
