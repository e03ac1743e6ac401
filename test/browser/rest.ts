// Waits until the page has drawn all that it is going to, for tests that look at the whole of it.

/** Call it before the page opens. */
export const watchWorkers = (page) =>
  page.addInitScript(() => {
    const busy = (window.busyWorkers = new Set());
    window.Worker = class extends Worker {
      constructor(...parts) {
        super(...parts);
        this.addEventListener(
          "message",
          ({ data }) => ["ready", "part"].includes(data.kind) || busy.delete(this),
        );
      }
      postMessage(...parts) {
        busy.add(this);
        super.postMessage(...parts);
      }
      terminate() {
        busy.delete(this);
        super.terminate();
      }
    };
  });

/** Resolves after three frames in a row with no job under way, nothing left to render and no change. */
export const atRest = (page) =>
  page.evaluate(async () => {
    let quietFrames = 0;
    const changes = new MutationObserver(() => (quietFrames = 0));
    changes.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    while (quietFrames < 3) {
      await new Promise(requestAnimationFrame);
      // React renders a slow chart in slices, and each of them runs before a background task.
      await scheduler.postTask(() => {}, { priority: "background" });
      const isBusy = window.busyWorkers.size > 0 || document.querySelector("[aria-busy=true]");
      quietFrames = isBusy ? 0 : quietFrames + 1;
    }
    changes.disconnect();
  });
