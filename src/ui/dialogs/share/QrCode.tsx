import { useMemo, type ReactNode } from "react";
import { encode } from "uqr";

/** A longer link makes squares too fine for a phone to read across a room. */
export const LONGEST_IN_QR = 1000;

const QUIET_ZONE = 4;

/** Black on white in either theme, as cameras expect. */
export function QrCode({ link }: { readonly link: string }): ReactNode {
  const { size, data } = useMemo(() => encode(link, { ecc: "L", border: QUIET_ZONE }), [link]);
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
}
