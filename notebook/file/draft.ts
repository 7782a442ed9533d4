import type { Block, Notebook } from "./notebook";

const MAX_UNDO_STEPS = 200;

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
  /** Where the last edit was typed. More typing there joins the same undo step. */
  readonly typedIn?: string;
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

  function step(change: Partial<Notebook>, nextIds: readonly number[], typedIn?: string): Draft {
    const isSameStep = typedIn !== undefined && typedIn === draft.typedIn;
    return {
      notebook: { ...notebook, ...change },
      ids: nextIds,
      past: isSameStep ? past : [present, ...past].slice(0, MAX_UNDO_STEPS),
      future: [],
      nextId: nextId + 1,
      typedIn,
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
      return step({ blocks: blocks.with(edit.at, edit.block) }, ids, `block ${ids[edit.at]}`);
    case "set":
      return step(
        edit.settings,
        ids,
        ["title", "variables"].find((name) => name in edit.settings),
      );
    case "undo":
      if (past.length === 0) return draft;
      return { ...past[0], past: past.slice(1), future: [present, ...future], nextId };
    case "redo":
      if (future.length === 0) return draft;
      return { ...future[0], past: [present, ...past], future: future.slice(1), nextId };
  }
}

function moved<T>(items: readonly T[], from: number, to: number): T[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}
