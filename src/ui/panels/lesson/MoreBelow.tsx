import { ArrowDown } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../../kit/Button";

/** About a line of text. Less than that is only the margin. */
const LEAST_HIDDEN = 28;

const hiddenBelow = (): number => document.documentElement.scrollHeight - innerHeight - scrollY;

/** Where a stop is taller than the window, its question or control must not be missed for the way to the next. */
export function MoreBelow(): ReactNode {
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const look = (): void => setShown(hiddenBelow() > LEAST_HIDDEN);
    const observer = new ResizeObserver(look);
    observer.observe(document.getElementsByTagName("main")[0]);
    addEventListener("scroll", look);
    addEventListener("resize", look);
    return () => {
      observer.disconnect();
      removeEventListener("scroll", look);
      removeEventListener("resize", look);
    };
  }, []);
  return (
    shown && (
      <Button icon={ArrowDown} kind="quiet" onClick={() => scrollBy({ top: 0.35 * innerHeight })}>
        More
      </Button>
    )
  );
}
