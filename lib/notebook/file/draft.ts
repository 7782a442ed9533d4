import type { Block, Notebook } from "./notebook";

const MAX_UNDO_STEPS = 1000;

interface Snapshot {
  readonly notebook: Notebook;
  /** One for each block. It stays with the block through moves and edits. */
  readonly ids: readonly number[];
}

/** A notebook that is being edited, with its undo history. */
export interface Draft extends Snapshot {
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  readonly nextId: number;
  /** The last edit, if it was typed. */
  readonly typing?: Typing;
}

interface Typing {
  readonly place: string;
  /** How many characters it took away. */
  readonly erased: number;
}

/** `at` counts blocks. */
export type Edit =
  | {
      readonly kind: "insert";
      readonly at: number;
      readonly block: Block;
      readonly settings?: SettingsChange;
    }
  | { readonly kind: "remove"; readonly at: number }
  | { readonly kind: "move"; readonly at: number; readonly to: number }
  | { readonly kind: "type"; readonly at: number; readonly block: Block }
  | { readonly kind: "set"; readonly settings: SettingsChange }
  | { readonly kind: "undo" | "redo" };

type SettingsChange = Partial<Omit<Notebook, "blocks">>;

export function startDraft(notebook: Notebook): Draft {
  const ids = notebook.blocks.map((_, at) => at);
  return { notebook, ids, past: [], future: [], nextId: ids.length };
}

export function applyEdit(draft: Draft, edit: Edit): Draft {
  const { notebook, ids, past, future, nextId } = draft;
  const { blocks } = notebook;
  const present = { notebook, ids };

  function step(change: Partial<Notebook>, nextIds: readonly number[], typing?: Typing): Draft {
    const isSameStep = typing && draft.typing && joins(draft.typing, typing);
    return {
      notebook: { ...notebook, ...change },
      ids: nextIds,
      past: isSameStep ? past : [present, ...past].slice(0, MAX_UNDO_STEPS),
      future: [],
      nextId: nextId + 1,
      typing,
    };
  }

  switch (edit.kind) {
    case "insert":
      return step(
        { ...edit.settings, blocks: blocks.toSpliced(edit.at, 0, edit.block) },
        ids.toSpliced(edit.at, 0, nextId),
      );
    case "remove":
      return step({ blocks: blocks.toSpliced(edit.at, 1) }, ids.toSpliced(edit.at, 1));
    case "move":
      if (edit.to < 0 || edit.to >= blocks.length) return draft;
      return step({ blocks: moved(blocks, edit.at, edit.to) }, moved(ids, edit.at, edit.to));
    case "type":
      return step({ blocks: blocks.with(edit.at, edit.block) }, ids, {
        place: `block ${ids[edit.at]}`,
        erased: erasedBetween(textOf(blocks[edit.at]), textOf(edit.block)),
      });
    case "set":
      return step(edit.settings, ids, typingIn(notebook, edit.settings));
    case "undo":
      if (past.length === 0) return draft;
      return { ...past[0], past: past.slice(1), future: [present, ...future], nextId };
    case "redo":
      if (future.length === 0) return draft;
      return { ...future[0], past: [present, ...past], future: future.slice(1), nextId };
  }
}

/** Typing is one step until it takes text away, so that Undo can always bring that text back. */
function joins(last: Typing, next: Typing): boolean {
  return (
    last.place === next.place && (next.erased === 0 || (next.erased === 1 && last.erased === 1))
  );
}

function typingIn(notebook: Notebook, { title, variables }: SettingsChange): Typing | undefined {
  if (title !== undefined) return { place: "title", erased: erasedBetween(notebook.title, title) };
  if (!variables) return undefined;
  const [before, after] = [notebook.variables, variables].map((map) => [...map].join("\n"));
  return { place: "variables", erased: erasedBetween(before, after) };
}

function textOf(block: Block): string {
  return block.kind === "cell" ? block.source : block.markdown;
}

function erasedBetween(before: string, after: string): number {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length - start - end;
}

function moved<T>(items: readonly T[], from: number, to: number): T[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}
