import { clsx } from "clsx";
import type { ReactElement } from "react";
import type { Conversion } from "@/lib/course/lessons/bitmap-text";

const SHOWN_BYTES = 16;
const SHOWN_BLOCKS = 4;
const KINDS = { array: "as a list", bitset: "as bits", runs: "as runs" } as const;

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;

/** A bitmap's bytes, divided into its header and blocks, and its size beside a JSON list's. */
export function BitmapAnatomy(conversion: Conversion): ReactElement {
  const { bytes, containers, base64, jsonLength } = conversion;
  const sizes = [
    { label: "As a JSON list", length: jsonLength, look: "bg-chart-6" },
    { label: "As a bitmap", length: base64.length, look: "bg-chart-1" },
  ];
  return (
    <div className="flex flex-col gap-4 border-t pt-4">
      <div className="flex flex-wrap items-end gap-x-4 gap-y-3">
        <Bytes label="Header" bytes={bytes.subarray(0, containers[0]?.start)} />
        {containers.slice(0, SHOWN_BLOCKS).map(({ key, kind, size, start, end }) => (
          <Bytes
            key={key}
            label={`Block ${key}: ${count(size, "id")} ${KINDS[kind]}`}
            bytes={bytes.subarray(start, end)}
            isBlock
          />
        ))}
        {containers.length > SHOWN_BLOCKS && (
          <p className="pb-1 text-xs text-muted">
            and {count(containers.length - SHOWN_BLOCKS, "more block")}
          </p>
        )}
      </div>
      <dl className="grid grid-cols-[auto_1fr_auto] items-center gap-x-3 gap-y-1.5 text-xs">
        {sizes.map(({ label, length, look }) => (
          <div key={label} className="contents">
            <dt className="text-muted">{label}</dt>
            <dd
              aria-hidden
              className={clsx("h-2 min-w-0.5 rounded-xs transition-[width]", look)}
              style={{ width: `${(100 * length) / Math.max(jsonLength, base64.length)}%` }}
            />
            <dd className="text-right tabular-nums">{count(length, "character")}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Bytes(props: { label: string; bytes: Uint8Array; isBlock?: boolean }): ReactElement {
  const { label, bytes, isBlock } = props;
  const shown = Array.from(bytes.subarray(0, SHOWN_BYTES), (byte) =>
    byte.toString(16).padStart(2, "0"),
  );
  return (
    <div className="text-xs">
      <p className="mb-1 text-muted">{label}</p>
      <p
        className={clsx(
          "rounded-sm px-2 py-1 font-mono",
          isBlock ? "bg-accent-soft text-accent" : "bg-hover text-muted",
        )}
      >
        {shown.join(" ")}
        {bytes.length > SHOWN_BYTES && ` … ${count(bytes.length, "byte")}`}
      </p>
    </div>
  );
}
