export const OWN_FONT = "Inter Variable";

export const FONT_FAMILY = `"${OWN_FONT}", Inter, system-ui, sans-serif`;

export const fontOf = (size: number, bold = false): string => `${bold ? 650 : 450} ${size}px ${FONT_FAMILY}`;
