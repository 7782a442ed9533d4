import type { ReactElement } from "react";

/** Servers quote names in square brackets, and hints in backticks; both are shown as code. */
export function Reason({ text }: { text: string }): ReactElement {
  const parts = text.split(/((?<!\S)\[[^[\]\n]{1,120}\]|`[^`\n]{1,120}`)/);
  return (
    <>
      {parts.map((part, position) =>
        position % 2 === 0 ? (
          part
        ) : (
          <code key={position} className="rounded-sm bg-ink/7 px-1 font-mono text-[0.92em]">
            {part.slice(1, -1)}
          </code>
        ),
      )}
    </>
  );
}
