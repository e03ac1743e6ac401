import { Square, SquareCheck } from "lucide-react";
import type { List } from "mdast";
import type { ReactNode } from "react";
import { optionOf, replyOf } from "../../../document/lesson/choices";
import { boxAround, distance } from "../../../graph/geometry";
import { linkCount, type Graph, type Point } from "../../../graph/graph";
import { counted } from "../../../graph/words";
import type { SheetItem } from "../../../state/lesson/worksheet";
import type { KeyEntry } from "../../../study/marking/paper";
import type { Question } from "../../../study/marking/question";
import { Words, type Render } from "../common/markdown/Words";
import { BareGraph } from "./BareGraph";
import { linksOf } from "./LinksInWords";
import { MatrixFrame } from "./MatrixGrid";
import { Prompt } from "./Prompt";
import styles from "./SheetQuestion.module.css";
import { WorkingShown } from "./Working";

interface Props {
  readonly item: SheetItem;
  readonly number: number;
  readonly isKey: boolean;
  /** Whether the stop's own words are printed. */
  readonly worded: boolean;
}

/** In the units of places. */
const [WIDTH, HEIGHT, CLOSEST] = [280, 190, 90];
const PIXELS_A_UNIT = 0.62;
const LONGEST_LIST = 2500;

/** Draws the nodes together to fit a column, as far as the closest two allow. */
function compact(places: readonly Point[]): Point[] {
  const { left, right, top, bottom } = boxAround(places);
  const pairs = places.flatMap((one, node) => places.slice(0, node).map((other) => [one, other]));
  const closest = Math.min(...pairs.map(([one, other]) => distance(one, other)));
  const across = WIDTH / (right - left);
  const yFactor = Math.min(2, Math.max(Math.min(across, HEIGHT / (bottom - top)), CLOSEST / closest));
  // A wide drawing is narrowed further.
  const needs = pairs.map(([one, other]) => {
    const lacking = CLOSEST ** 2 - (yFactor * (one.y - other.y)) ** 2;
    return lacking > 1 ? Math.sqrt(lacking) / Math.abs(one.x - other.x) : 0;
  });
  const xFactor = Math.min(yFactor, Math.max(across, 0.55 * yFactor, ...needs));
  return places.map(({ x, y }) => ({ x: x * xFactor, y: y * yFactor }));
}

/** One stop of a lesson, on paper. */
export function SheetQuestion({ item, number, isKey, worded }: Props): ReactNode {
  const { stop, places, givens, matrices, key, trouble, withheld } = item;
  const { graph, settings } = stop.doc;
  const question = stop.view.ask;
  const given = <p className={styles.givens}>{trouble ?? givens.join(" ")}</p>;
  const answer = question && <Answer {...{ graph, question }} entry={key} />;
  // Solved equations would not fit a page in one column.
  const isWide = key?.workings.some(({ solution }) => solution);
  const unlessWithheld = (fragment: string, label: ReactNode): ReactNode =>
    withheld.includes(new URLSearchParams(fragment).toString()) ? "____" : label;
  return (
    <section className={styles.item} aria-label={`${number}. ${stop.title}`}>
      <h2 dir="auto">
        {number}. {stop.title}
      </h2>
      <div className={styles.setting}>
        <div className={styles.text}>
          {worded && stop.words && (
            <Words
              text={stop.words}
              graph={graph}
              action={unlessWithheld}
              choice={(list, render) => <Choices {...{ list, render, isKey }} />}
            />
          )}
          {question && (
            <p className={styles.prompt}>
              <Prompt graph={graph} question={question} />
            </p>
          )}
          {question && given}
          {!isWide && answer}
        </div>
        <figure>
          {places && <BareGraph {...{ graph, settings }} places={compact(places)} scale={PIXELS_A_UNIT} />}
          <figcaption>
            {!places &&
              `${counted(graph.ids.length, "page")} and ${counted(linkCount(graph), "link")}, not drawn: `}
            <span translate="no">{linksOf(graph, LONGEST_LIST)}</span>
            {!question && given}
          </figcaption>
          {matrices.map(({ symbol, rows }) => (
            <div key={symbol} className={styles.matrix}>
              <i translate="no">{symbol}</i>
              <MatrixFrame graph={graph} label={symbol} cell={(target, source) => rows?.[target][source]} />
            </div>
          ))}
        </figure>
      </div>
      {isWide && <div className={styles.wide}>{answer}</div>}
    </section>
  );
}

interface ChoicesProps {
  readonly list: List;
  readonly render: Render;
  readonly isKey: boolean;
}

function Choices({ list: { children: items }, render, isKey }: ChoicesProps): ReactNode {
  return (
    <div className={styles.choices}>
      {items.filter(({ checked }) => checked).length > 1 && <p>Tick all that are true.</p>}
      {items.map((item, place) => (
        <div key={place} className={styles.choice} data-right={isKey ? Boolean(item.checked) : undefined}>
          {isKey && item.checked ? <SquareCheck role="img" aria-label="Right" /> : <Square aria-hidden />}
          <div>
            {render(optionOf(item))}
            {isKey && <div className={styles.reply}>{render(replyOf(item))}</div>}
          </div>
        </div>
      ))}
    </div>
  );
}

interface SheetAnswerProps {
  readonly graph: Graph;
  readonly question: Question;
  readonly entry?: KeyEntry;
}

/** The key's entry, or else room to work and answer. */
function Answer({ graph, question, entry }: SheetAnswerProps): ReactNode {
  if (entry)
    return (
      <div className={styles.key}>
        <p>
          <strong>
            Answer: <span translate="no">{entry.answer}</span>
          </strong>
        </p>
        {entry.workings.map((working, place) => (
          <WorkingShown key={place} graph={graph} working={working} />
        ))}
      </div>
    );
  if (question.kind === "matrix") return <MatrixFrame graph={graph} label="Answer" cell={() => null} />;
  const isLong = question.kind === "lift" || question.step === "end" || question.step > 1;
  return (
    <p className={styles.room} data-long={isLong}>
      Answer:
    </p>
  );
}
