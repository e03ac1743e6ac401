import type { Weighting } from "./weighting";

export const given: Weighting = {
  weigh: (links) => links,
  explain({ write, source, target, settings }, weight) {
    const origin = {
      forward: "as given",
      reverse: "as given on the link the other way",
      both: "as given, both ways added",
    }[source === target ? "forward" : settings.direction];
    return [{ label: `Weight, ${origin}`, working: write(weight), value: weight }];
  },
};
