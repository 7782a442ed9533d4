import type { Stats } from "node:fs";
import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { basename, join, relative, sep } from "node:path";
import { NotebookError } from "@/lib/notebook/file";
import { checkPageSize, isPageFile, openPageFile } from "@/lib/notebook/pages";
import type { Outline, OutlinePage } from "@/lib/notebook/pages/outline";

export interface PageFile {
  readonly file: string;
  readonly size: number;
  /** Changes whenever the file does. */
  readonly version: string;
}

interface Entry extends OutlinePage {
  readonly version: string;
  readonly order: number;
}

const OPENING_PAGE = /^(?:index|readme)\./i;

/** The Markdown and AsciiDoc pages under one folder, and its images. No other file can be reached through it. */
export class DocsFolder {
  private readonly entries: Map<string, Entry> = new Map();

  /** `root` must be a real path, with no symbolic link in it. */
  constructor(private readonly root: string) {}

  async find(
    path: string,
    isWanted: (name: string) => boolean = isPageFile,
  ): Promise<PageFile | undefined> {
    if (!isShown(path.split(/[/\\]/)) || !isWanted(path)) return undefined;
    // A symbolic link is followed only to another such file of this folder.
    const file = await realpath(join(this.root, path)).catch(() => "");
    const isInside = file.startsWith(join(this.root, sep));
    if (!isInside || !isShown(relative(this.root, file).split(sep)) || !isWanted(file))
      return undefined;
    const stats: Stats | undefined = await stat(file).catch(() => undefined);
    if (!stats?.isFile()) return undefined;
    return { file, size: stats.size, version: `${stats.ino}-${stats.size}-${stats.ctimeMs}` };
  }

  async outline(): Promise<Outline> {
    const pages = (await this.entriesUnder("")).map(({ path, title }) => ({ path, title }));
    return { name: basename(this.root), pages };
  }

  /** A folder's own pages come before those of the folders in it. */
  private async entriesUnder(prefix: string): Promise<Entry[]> {
    const children = await readdir(join(this.root, prefix), { withFileTypes: true }).catch(
      () => [],
    );
    children.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    const own: Entry[] = [];
    const below: Entry[][] = [];
    for (const child of children.filter(({ name }) => isShown([name]))) {
      const path = prefix + child.name;
      if (child.isDirectory()) below.push(await this.entriesUnder(`${path}/`));
      const page = await this.find(path);
      if (page) own.push(await this.entryFor(path, page));
    }
    return [...own.sort((a, b) => a.order - b.order), ...below.flat()];
  }

  private async entryFor(path: string, page: PageFile): Promise<Entry> {
    const known = this.entries.get(path);
    if (known?.version === page.version) return known;
    const name = basename(path);
    let entry = { path, version: page.version, title: name, order: Number.MAX_SAFE_INTEGER };
    try {
      checkPageSize(page.size);
      const { title, extra } = openPageFile(await readFile(page.file), name);
      const order = typeof extra.nav_order === "number" ? extra.nav_order : entry.order;
      entry = { ...entry, title: title || name, order: OPENING_PAGE.test(name) ? -1 : order };
    } catch (error) {
      // A page that cannot be read is listed by its name, and says why when it is opened.
      if (!(error instanceof NotebookError) && !(error as NodeJS.ErrnoException).code) throw error;
    }
    this.entries.set(path, entry);
    return entry;
  }
}

export function isShown(parts: readonly string[]): boolean {
  return parts.every((part) => part !== "" && !part.startsWith(".") && part !== "node_modules");
}
