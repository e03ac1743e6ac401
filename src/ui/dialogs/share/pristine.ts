import { HELD_IDS } from "../../../document/savedPage";

/** The page exactly as built. main.tsx imports this first, before anything has changed it. */
export const pristine = document.documentElement.cloneNode(true) as HTMLElement;
for (const id of Object.values(HELD_IDS)) pristine.querySelector(`#${id}`)?.remove();
delete pristine.dataset.started;
