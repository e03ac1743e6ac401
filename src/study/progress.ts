/** Told how much of the work is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

/** A counter for a long loop, which reports about a hundred times, since each report may cross to the page. */
export function progressOver(total: number, onProgress?: OnProgress): (finished: number) => void {
  const every = Math.ceil(total / 100);
  return (finished) => {
    if (finished % every === 0 || finished === total) onProgress?.(finished / total);
  };
}
