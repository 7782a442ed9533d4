// This is in every lesson's first script, so it imports nothing but types.
import type { Block, CellBlock, Notebook } from "../../notebook/file/notebook";

/** An edit belongs to a cell's original text, and not its place, which moves as a lesson changes. */
interface Edit {
  readonly original: string;
  /** Which of the cells with that text. */
  readonly occurrence: number;
  readonly source: string;
}

interface Progress {
  readonly solved: boolean;
  readonly edits: readonly Edit[];
}

type Store = Pick<Storage, "getItem" | "setItem">;

const PREFIX = "scorebook:v1:lesson:";

/** What a reader has solved and edited. Where storage is blocked or full, it lasts for the visit. */
export class LessonProgress {
  private readonly unsaved: Map<string, Progress> = new Map();
  private readonly listeners: Set<() => void> = new Set();

  /** `store` is a function because even naming `localStorage` can throw. */
  constructor(private readonly store: () => Store) {}

  readonly subscribe: (listener: () => void) => () => void = (listener) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  isSolved(slug: string): boolean {
    return this.read(slug).solved;
  }

  markSolved(slug: string): void {
    this.write(slug, { ...this.read(slug), solved: true });
    for (const listener of this.listeners) listener();
  }

  saveEdit(slug: string, lesson: Notebook, index: number, source: string): void {
    const { solved, edits } = this.read(slug);
    const edit = { ...placesOf(lesson)[index], source };
    const others = edits.filter((other) => !isSamePlace(other, edit));
    this.write(slug, { solved, edits: source === edit.original ? others : [...others, edit] });
  }

  /** The lesson with the reader's edits, and the text of those whose cell it no longer has. */
  restore(slug: string, lesson: Notebook): { notebook: Notebook; orphans: string[] } {
    const places = placesOf(lesson);
    const cells = lesson.blocks.filter(isCell);
    const edited = new Map<Block, Block>();
    const orphans: string[] = [];
    for (const edit of this.read(slug).edits) {
      const cell = cells[places.findIndex((place) => isSamePlace(place, edit))];
      if (cell) edited.set(cell, { ...cell, source: edit.source });
      // An edit that has since been written into the page is not missing from it.
      else if (!cells.some(({ source }) => source.trim() === edit.source.trim()))
        orphans.push(edit.source);
    }
    const blocks = lesson.blocks.map((block) => edited.get(block) ?? block);
    const notebook = edited.size > 0 ? { ...lesson, blocks } : lesson;
    return { notebook, orphans };
  }

  /** Returns a way to bring them back, which leaves any later edits alone. */
  discardOrphans(slug: string, lesson: Notebook): () => void {
    const { solved, edits } = this.read(slug);
    const places = placesOf(lesson);
    const isOrphan = (edit: Edit): boolean => !places.some((place) => isSamePlace(place, edit));
    const orphans = edits.filter(isOrphan);
    this.write(slug, { solved, edits: edits.filter((edit) => !isOrphan(edit)) });
    return () => {
      const now = this.read(slug);
      const absent = orphans.filter((edit) => !now.edits.some((kept) => isSamePlace(kept, edit)));
      this.write(slug, { ...now, edits: [...now.edits, ...absent] });
    };
  }

  /** Reads afresh each time, so that one tab's edit does not undo another's. */
  private read(slug: string): Progress {
    const unsaved = this.unsaved.get(slug);
    if (unsaved) return unsaved;
    try {
      const { solved, edits } = JSON.parse(this.store().getItem(PREFIX + slug) ?? "{}");
      return { solved: solved === true, edits: Array.isArray(edits) ? edits.filter(isEdit) : [] };
    } catch {
      return { solved: false, edits: [] };
    }
  }

  private write(slug: string, progress: Progress): void {
    try {
      this.store().setItem(PREFIX + slug, JSON.stringify(progress));
      this.unsaved.delete(slug);
    } catch {
      this.unsaved.set(slug, progress);
    }
  }
}

type Place = Omit<Edit, "source">;

function placesOf(lesson: Notebook): Place[] {
  return lesson.blocks.filter(isCell).map(({ source }, index, cells) => ({
    original: source,
    occurrence: cells.slice(0, index).filter((above) => above.source === source).length,
  }));
}

function isCell(block: Block): block is CellBlock {
  return block.kind === "cell";
}

function isSamePlace(a: Place, b: Place): boolean {
  return a.original === b.original && a.occurrence === b.occurrence;
}

function isEdit(value: Partial<Edit> | null): value is Edit {
  return typeof value?.original === "string" && typeof value.source === "string";
}
