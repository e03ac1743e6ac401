import { useId, type ReactNode } from "react";
import {
  ENCODINGS,
  FORMAT_LABELS,
  SEPARATORS,
  type ReadChoices,
  type Columns,
  type Direction,
} from "../../../formats/text/options";
import type { Preview } from "../../../formats/read";
import { shortened } from "../../../graph/words";
import styles from "./Import.module.css";

type Labels<Value extends string> = Readonly<Record<Value, string>>;

const DIRECTIONS: Labels<Direction> = { forward: "As written", reverse: "Turned round", both: "Both ways" };
const MATRIX_DIRECTIONS: Labels<Direction> = {
  forward: "Row to column",
  reverse: "Column to row",
  both: "Both ways",
};

const labelsOf = <Value extends string>(table: Record<Value, { label: string }>): Labels<Value> =>
  Object.fromEntries(
    Object.entries<{ label: string }>(table).map(([value, { label }]) => [value, label]),
  ) as Labels<Value>;

interface Props {
  readonly preview: Preview;
  readonly chosen: Partial<ReadChoices>;
  readonly choose: (change: Partial<ReadChoices>) => void;
}

/** Each control shows what was chosen, or else what was detected. Those that the format has no use for are left out. */
export function ImportChoices({ preview: { choices, rows }, chosen, choose }: Props): ReactNode {
  const { format, encoding, direction, separator, header } = { ...choices, ...chosen };
  const columns = chosen.columns ?? choices.columns;
  const names = Object.fromEntries(
    Array.from({ length: Math.max(2, ...rows.map((row) => row.length)) }, (_, column) => [
      column,
      choices.header && rows[0]?.[column] ? shortened(rows[0][column], 30) : `Column ${column + 1}`,
    ]),
  );

  /** Giving a role the column of another swaps the two. */
  function assign(before: Columns, role: keyof Columns, column?: number): void {
    const after = { ...before, [role]: column };
    const other = (["source", "target", "weight"] as const).find(
      (each) => each !== role && before[each] === column,
    );
    if (other && (other === "weight" || before[role] !== undefined))
      Object.assign(after, { [other]: before[role] });
    choose({ columns: after });
  }

  return (
    <div className={styles.choices}>
      <Choice
        label="Format"
        labels={FORMAT_LABELS}
        value={format}
        onChange={(format) => choose({ format })}
      />
      <Choice
        label="Encoding"
        labels={{ ...labelsOf(ENCODINGS), [encoding]: ENCODINGS[encoding]?.label ?? encoding }}
        value={encoding}
        onChange={(encoding) => choose({ encoding })}
      />
      <Choice
        label="Direction"
        labels={format === "matrix" ? MATRIX_DIRECTIONS : DIRECTIONS}
        value={direction}
        onChange={(direction) => choose({ direction })}
      />
      {choices.separator && separator && (
        <>
          <Choice
            label="Separator"
            labels={labelsOf(SEPARATORS)}
            value={separator}
            onChange={(separator) => choose({ separator })}
          />
          <Choice
            label="First row"
            labels={{ header: "A header", data: "Data" }}
            value={header ? "header" : "data"}
            onChange={(kind) => choose({ header: kind === "header" })}
          />
        </>
      )}
      {choices.format === "edges" && columns && (
        <div className={styles.columns}>
          <Choice
            label="Source"
            labels={names}
            value={String(columns.source)}
            onChange={(column) => assign(columns, "source", Number(column))}
          />
          <Choice
            label="Target"
            labels={names}
            value={String(columns.target)}
            onChange={(column) => assign(columns, "target", Number(column))}
          />
          <Choice
            label="Weight"
            labels={{ ...names, none: "None" } as Labels<string>}
            value={String(columns.weight ?? "none")}
            onChange={(column) => assign(columns, "weight", column === "none" ? undefined : Number(column))}
          />
        </div>
      )}
    </div>
  );
}

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly labels: Labels<Value>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

function Choice<Value extends string>({ label, labels, value, onChange }: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <div className={styles.choice}>
      <label htmlFor={id} className="note">
        {label}
      </label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {Object.entries<string>(labels).map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
