/** The best of up to `runs` times, in ms, and the last result. Slow work is repeated less. */
export function timed(work, runs = 7) {
  let ms = Infinity;
  let result;
  for (let run = 0, spent = 0; run < runs && (run < 2 || spent < 1500); run++) {
    const began = performance.now();
    result = work();
    const took = performance.now() - began;
    ms = Math.min(ms, took);
    spent += took;
  }
  return { ms, result };
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US");

export function printTable(header, rows) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log(["", ...[header, widths.map((width) => "-".repeat(width)), ...rows].map(line)].join("\n"));
}
