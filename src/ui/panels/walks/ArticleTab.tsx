import { ArrowRight, Undo2 } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { Source } from "../../../content/examples";
import { useDoc } from "../../../state/document/document";
import { goTo, nearestPlace, useWalk, type Place } from "../../../state/lesson/walk";
import { setView } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { Scroller } from "../../kit/Scroller";
import styles from "./Article.module.css";
import { Evidence } from "./Evidence";
import { StopPicker } from "./StopPicker";
import { StopText } from "./StopText";
import { useScene } from "./useScene";

const CHANGES = {
  graph: ["This is no longer the article's graph.", "Restore its graph"],
  settings: ["The settings are no longer this stop's.", "Restore them"],
} as const;

export function ArticleTab(): ReactNode {
  const doc = useDoc((whole) => whole);
  const walking = useWalk(({ place }) => place);
  // A lesson may be passing through the article's graph.
  const place = useMemo(() => (walking?.home ? walking : nearestPlace(doc)), [walking, doc]);
  return place && <Article place={place} />;
}

function Article({ place }: { readonly place: Place }): ReactNode {
  const { walk, home, index } = place;
  const stop = walk.stops[index];
  const scene = useScene(place);
  const { tab } = stop;
  return (
    <div className={styles.article}>
      <div className={styles.reading}>
        <StopPicker place={place} />
        <Scroller subject={scene.changed ?? stop} label={stop.title}>
          {scene.changed && (
            <p className={styles.changed}>
              {CHANGES[scene.changed][0]}
              <Button icon={Undo2} small onClick={() => goTo(place)}>
                {CHANGES[scene.changed][1]}
              </Button>
            </p>
          )}
          <StopText stop={stop} />
        </Scroller>
      </div>
      <Scroller subject={stop} className={styles.evidence} label="The numbers of this stop">
        <Evidence stop={stop} scene={scene} />
      </Scroller>
      <div className={styles.foot}>
        {home?.source && <Credit {...home.source} />}
        {tab && (
          <Button small icon={ArrowRight} onClick={() => setView({ tab })}>
            More in {tab[0].toUpperCase() + tab.slice(1)}
          </Button>
        )}
        {home?.differences && (
          <div className={styles.differences} role="group" aria-label="Where the paper differs">
            <span className="note">Differences:</span>
            {Object.entries(home.differences).map(([name, there]) => (
              <Button
                key={name}
                small
                title={there.title}
                aria-pressed={there === stop}
                onClick={() => goTo({ ...place, index: walk.stops.indexOf(there) })}
              >
                {name}
              </Button>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}

function Credit({ author, title, venue, url }: Source): ReactNode {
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
