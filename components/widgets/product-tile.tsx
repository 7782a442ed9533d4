import type { ReactElement } from "react";
import type { Product } from "@/lib/course/lessons/facets";

const LONG_SLEEVES = "M18 8 10 11 4 35l6 1 4-16v21h20V20l4 16 6-1-6-24-8-3";

/** An outline and its seams, in a square of 48. */
const GARMENTS = new Map([
  [
    "shirt",
    ["M18 9 10 12 4 21l6 4 4-4v19h20V21l4 4 6-4-6-9-8-3-6 5z", "m18 9 2 8 4-3 4 3 2-8M24 14v26"],
  ],
  ["jacket", [`${LONG_SLEEVES}V5H18z`, "M24 5v36M18 8l6 4 6-4M17 33l3-4m11 4-3-4"]],
  ["jumper", [`${LONG_SLEEVES}q-6 6-12 0z`, "M14 37h20M14 20l3.3 3 3.3-3 3.4 3 3.3-3 3.4 3 3.3-3"]],
  [
    "hat",
    [
      "M11 30c0-11 5-16 11-17a3.5 3.5 0 1 1 4 0c6 1 11 6 11 17h2v8H9v-8z",
      "M11 30h26M15 30v8m6-8v8m6-8v8m6-8v8",
    ],
  ],
]);

/** The colours of the goods, which are the same in both themes. */
const DYES = new Map([
  ["red", "#c8483c"],
  ["blue", "#4673b8"],
  ["green", "#4c8a5e"],
  ["yellow", "#dcae35"],
  ["black", "#41434a"],
]);

export function ProductTile({ name, brand, kind, colour, price }: Product): ReactElement {
  const [outline, seams] = GARMENTS.get(kind) ?? [];
  return (
    <li className="min-w-0 text-xs leading-snug">
      <svg
        viewBox="0 0 48 48"
        role="img"
        aria-label={`${colour} ${kind}`}
        className="mb-1.5 h-20 w-full rounded-md bg-hover p-1.5 @lg:h-24"
        strokeLinejoin="round"
      >
        <path d={outline} fill={DYES.get(colour) ?? "gray"} />
        <path d={seams} fill="none" stroke="#fff" strokeOpacity="0.5" />
      </svg>
      <p className="font-medium">{String(name)}</p>
      <p className="text-muted">{`${brand} · £${price}`}</p>
    </li>
  );
}
