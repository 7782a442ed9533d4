import { readFile, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Notebook } from "@/lib/notebook/file";
import { checkPageSize, openPageFile } from "@/lib/notebook/pages";
import { DocsFolder } from "../docs-folder/folder";

/** Gives `run` every page of the files and folders, whatever became of those before it. */
export async function forEachPage(
  paths: readonly string[],
  run: (file: string, notebook: Notebook) => Promise<void>,
  onUnrunnable: (file: string, reason: string) => void,
): Promise<void> {
  for (const path of paths) {
    const files = await pagesAt(path);
    if (files.length === 0) onUnrunnable(path, "This folder has no Markdown or AsciiDoc page.");
    for (const file of files) {
      try {
        checkPageSize((await stat(file)).size);
        await run(file, openPageFile(await readFile(file), file));
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        onUnrunnable(file, code === "ENOENT" ? "There is no such file." : message);
      }
    }
  }
}

async function pagesAt(path: string): Promise<string[]> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return [path];
  const { pages } = await new DocsFolder(await realpath(path)).outline();
  return pages.map((page) => join(path, page.path));
}
