// These run inside the page, so each stands alone.

export function watchForFirstFrame() {
  const { arc } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.arc = function (...values) {
    if (document.querySelector("data")) {
      window.firstFrame = performance.now();
      CanvasRenderingContext2D.prototype.arc = arc;
    }
    arc.apply(this, values);
  };
}

export async function framesPerSecond(ms) {
  const began = await new Promise(requestAnimationFrame);
  let frames = 1;
  while ((await new Promise(requestAnimationFrame)) - began < ms) frames++;
  return (1000 * frames) / ms;
}

/** From the event to the end of the frame that shows the new ranks. */
export async function responseTimes(change) {
  const slider = document.querySelector("input[type=range][max='1']");
  const top = () => document.querySelector("data").value;
  const times = [];
  for (let move = 0; move < 21; move++) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const [before, began] = [top(), performance.now()];
    if (change === "edit") dispatchEvent(new KeyboardEvent("keydown", { key: "n" }));
    else {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(slider, 0.6 + move / 100);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
    do await new Promise(requestAnimationFrame);
    while (top() === before);
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - began);
  }
  return times;
}

/** From choosing the file until the table has its final ranks. Tasks are watched for three seconds more. */
export async function timeOpening() {
  let longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ type: "longtask" });
  await new Promise((resolve) => addEventListener("change", resolve, { capture: true }));
  const began = performance.now();
  const status = document.querySelector("[role=status]");
  while (!(document.title.startsWith("links.csv") && status.textContent.startsWith("Converged"))) {
    await new Promise(requestAnimationFrame);
  }
  const ms = performance.now() - began;
  await new Promise((resolve) => setTimeout(resolve, 3000));
  return { ms, longestTask };
}

/** From choosing `value` in the menu of this name to the end of the frame that lists other groups. */
export async function timeGrouping([name, value]) {
  const listed = () => document.querySelector("table[aria-label=Groups] tbody th")?.textContent;
  const menu = document.querySelector(`select[aria-label="${name}"]`);
  const [before, began] = [listed(), performance.now()];
  menu.value = value;
  menu.dispatchEvent(new Event("change", { bubbles: true }));
  do await new Promise(requestAnimationFrame);
  while ([before, undefined].includes(listed()));
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - began;
}

/** Adds a node, plays, deletes it, steps, and so on. */
export async function playAndEdit(ms) {
  for (const end = performance.now() + ms; performance.now() < end;) {
    for (const key of ["n", "Home", " ", "]", "[", "Delete", "ArrowRight", "End"]) {
      dispatchEvent(new KeyboardEvent("keydown", { key }));
      await new Promise((resolve) => setTimeout(resolve, key === " " ? 400 : 40));
    }
  }
}
