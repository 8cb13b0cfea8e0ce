// Inline SVG icons, each one stroked path on a 20 × 20 grid.

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

const PATHS = {
  open: "M9 4H4v12h12v-5M12 3h5v5M17 3l-8 8",
  cite: "M8 10H4V5h4v6q0 3.5-3.5 4M16 10h-4V5h4v6q0 3.5-3.5 4",
  coverage: "M8 5h9M8 10h9M8 15h9M3.5 5h.5M3.5 10h.5M3.5 15h.5",
  select: "M4 10.5l4 4 8-9",
  ask: "M3 4h14v10H9l-4 3v-3H3z",
  filter: "M8.5 3a5.5 5.5 0 100 11 5.5 5.5 0 000-11M12.5 12.5L17 17",
  expand: "M12 3h5v5M8 17H3v-5M17 3l-5 5M3 17l5-5",
  shrink: "M17 8h-5V3M3 12h5v5M12 8l5-5M8 12l-5 5",
  previous: "M12 5l-5 5 5 5",
  next: "M8 5l5 5-5 5",
  close: "M5 5l10 10M15 5L5 15",
} as const;

export type IconName = keyof typeof PATHS;

export function renderIcon(name: IconName): SVGSVGElement {
  const svg = document.createElementNS(SVG_NAMESPACE, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG_NAMESPACE, "path")).setAttribute("d", PATHS[name]);
  return svg;
}
