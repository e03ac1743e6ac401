const QUIET_MS = 150;

/** Lets a report through now and then, and none for a quick job, whose last answer can then stay on screen. */
export function occasionally<Report extends unknown[]>(
  report: (...report: Report) => void,
): (...report: Report) => void {
  let due = performance.now() + QUIET_MS;
  return (...news) => {
    if (performance.now() < due) return;
    report(...news);
    due = performance.now() + QUIET_MS;
  };
}
