import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { join, sep } from "node:path";
import type { Notebook } from "@/lib/notebook/file";
import { checkPageSize, openPageFile } from "@/lib/notebook/pages";
import { DocsFolder, isShown } from "../docs-folder/folder";

/** Bare requests, as Kibana's Console and editors' REST clients save them. */
const REQUEST_FILE = /\.(?:console|http|es)$/i;

/** Gives `run` every page of the files and folders, whatever became of those before it. */
export async function forEachPage(
  paths: readonly string[],
  run: (file: string, notebook: Notebook) => Promise<void>,
  onUnrunnable: (file: string, reason: string) => void,
  { withRequestFiles = false } = {},
): Promise<void> {
  for (const path of paths) {
    const files = await pagesAt(path, withRequestFiles);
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

async function pagesAt(path: string, withRequestFiles: boolean): Promise<string[]> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return [path];
  const { pages } = await new DocsFolder(await realpath(path)).outline();
  const names = withRequestFiles ? await readdir(path, { recursive: true }) : [];
  const requestFiles = names.filter((name) => REQUEST_FILE.test(name) && isShown(name.split(sep)));
  return [...pages.map((page) => page.path), ...requestFiles.sort()].map((name) =>
    join(path, name),
  );
}
