import type { ReactNode } from "react";
import type { RowChoices } from "../../../formats/tables/rowFilter";
import type { ReadChoices } from "../../../formats/text/options";
import { formatCount, shortened } from "../../../graph/words";
import styles from "./Import.module.css";

interface Props {
  readonly offered: RowChoices;
  readonly chosen: Partial<ReadChoices>;
  readonly choose: (change: Partial<ReadChoices>) => void;
}

/** Which rows of a table of links to keep, with the number of rows beside each choice. */
export function KeptRows({
  offered: { columns, site },
  chosen: { where = [], withinSite },
  choose,
}: Props): ReactNode {
  if (columns.length === 0 && !site) return null;
  return (
    <section className={styles.kept} aria-label="Rows to keep">
      <h3 className="heading">Rows to keep</h3>
      <div>
        {site && (
          <fieldset>
            <legend className="note" translate="no">
              {shortened(site.host, 32)}
            </legend>
            <Tick
              name="Only within this site"
              count={site.rows}
              checked={withinSite === true}
              onChange={(withinSite) => choose({ withinSite })}
            />
          </fieldset>
        )}
        {columns.map(({ name, counts }) => {
          const all = counts.map(([value]) => value);
          const kept = where.find(({ column }) => column === name)?.values ?? all;
          const others = where.filter(({ column }) => column !== name);
          function keep(value: string, keeps: boolean): void {
            const values = all.filter((each) => (each === value ? keeps : kept.includes(each)));
            choose({ where: values.length < all.length ? [...others, { column: name, values }] : others });
          }
          return (
            <fieldset key={name}>
              <legend className="note" translate="no">
                {name}
              </legend>
              {counts.map(([value, count]) => (
                <Tick
                  key={value}
                  name={shortened(value) || "(empty)"}
                  count={count}
                  checked={kept.includes(value)}
                  onChange={(keeps) => keep(value, keeps)}
                />
              ))}
            </fieldset>
          );
        })}
      </div>
    </section>
  );
}

interface TickProps {
  readonly name: string;
  readonly count: number;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

function Tick({ name, count, checked, onChange }: TickProps): ReactNode {
  return (
    <label>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <bdi>{name}</bdi>{" "}
      <span className="note" translate="no">
        {formatCount(count)}
      </span>
    </label>
  );
}
