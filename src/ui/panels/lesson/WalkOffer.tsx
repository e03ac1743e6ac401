import { ArrowLeft, BookOpen, Lightbulb } from "lucide-react";
import type { ReactNode } from "react";
import { findExample } from "../../../content/examples";
import { FIRST_DOC } from "../../../content/lessons/read";
import { useDoc } from "../../../state/document/document";
import { followLink } from "../../../state/lesson/follow";
import { useWalk } from "../../../state/lesson/place";
import { startWalk } from "../../../state/lesson/walk";
import { Button } from "../../kit/Button";

/** From the full page into the Lesson view: back to the stop that was left, or on to the example's own. */
export function WalkOffer(): ReactNode {
  const back = useWalk((walking) => walking.back);
  const home = findExample(useDoc((doc) => doc.example) ?? "");
  if (back)
    return (
      <Button icon={ArrowLeft} kind="primary" onClick={() => void followLink(back)}>
        Back to the lesson
      </Button>
    );
  if (!home || home.id === FIRST_DOC.example) return null;
  const isArticle = home.kind === "article";
  return (
    <Button icon={isArticle ? BookOpen : Lightbulb} onClick={() => startWalk(home, true)}>
      {isArticle ? "Follow the article" : "Things to try"}
    </Button>
  );
}
