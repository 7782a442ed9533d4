import { clsx } from "clsx";
import { ArrowDown, ArrowUp, Plus, Trash2 } from "lucide-react";
import type { Dispatch, ReactElement } from "react";
import type { Block } from "@/lib/notebook/file";
import type { Edit } from "@/lib/notebook/file/draft";
import { Button } from "../ui/button";

interface ControlProps {
  /** Counts blocks. */
  readonly at: number;
  readonly edit: Dispatch<Edit>;
}

export function BlockActions({
  at,
  edit,
  count,
  kind,
}: ControlProps & { count: number; kind: Block["kind"] }): ReactElement {
  const noun = kind === "cell" ? "cell" : "text";
  const actions = [
    {
      label: `Move ${noun} up`,
      Icon: ArrowUp,
      isOff: at === 0,
      change: { kind: "move", at, to: at - 1 },
    },
    {
      label: `Move ${noun} down`,
      Icon: ArrowDown,
      isOff: at === count - 1,
      change: { kind: "move", at, to: at + 1 },
    },
    { label: `Delete ${noun}`, Icon: Trash2, isOff: false, change: { kind: "remove", at } },
  ] as const;
  return (
    <div className="flex">
      {actions.map(({ label, Icon, isOff, change }) => (
        <Button
          key={label}
          square
          size="sm"
          variant="ghost"
          aria-label={label}
          title={label}
          aria-disabled={isOff}
          className="aria-disabled:opacity-35"
          onClick={() => isOff || edit(change)}
        >
          <Icon aria-hidden />
        </Button>
      ))}
    </div>
  );
}

/** Between blocks it shows under the pointer or the keyboard. At the end, and to a finger, always. */
export function BlockAdder({
  at,
  edit,
  isLast,
}: ControlProps & { isLast?: boolean }): ReactElement {
  const look = { size: "sm", variant: isLast ? "secondary" : "ghost" } as const;
  const add = (block: Block): void => edit({ kind: "insert", at, block });
  return (
    <div
      data-adder={at}
      className={clsx(
        "flex items-center justify-center gap-1.5",
        isLast
          ? "mt-5"
          : "transition-opacity before:grow before:border-t before:border-line after:grow after:border-t after:border-line focus-within:opacity-100 hover:opacity-100 pointer-fine:opacity-0",
      )}
    >
      <Button {...look} onClick={() => add({ kind: "cell", source: "" })}>
        <Plus aria-hidden />
        {isLast ? "Add request" : "Insert request"}
      </Button>
      <Button {...look} onClick={() => add({ kind: "prose", markdown: "" })}>
        <Plus aria-hidden />
        {isLast ? "Add text" : "Insert text"}
      </Button>
    </div>
  );
}
