import { readFile, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { checkPageSize, openPageFile } from "@/lib/notebook/pages";
import { runNotebook } from "@/lib/notebook/run/headless";
import type { Target } from "@/lib/targets/target";
import { DocsFolder } from "../docs-folder/folder";
import { createUrlTarget } from "../url-target";
import { Report } from "./report";

export interface RunFlags {
  readonly url?: URL;
  readonly json?: boolean;
}

/** Runs every page, whatever became of those before it, and tells whether all went as expected. */
export async function runFiles(
  paths: readonly string[],
  { url, json = false }: RunFlags,
): Promise<boolean> {
  const report = new Report(json);
  for (const path of paths) {
    const files = await pagesAt(path);
    if (files.length === 0)
      report.addUnrunnable(path, "This folder has no Markdown or AsciiDoc page.");
    for (const file of files) {
      try {
        checkPageSize((await stat(file)).size);
        const notebook = openPageFile(await readFile(file), file);
        const runs = await runNotebook(notebook, { target: url && targetAt(url) });
        report.addPage(file, notebook, runs, url === undefined);
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        report.addUnrunnable(file, code === "ENOENT" ? "There is no such file." : message);
      }
    }
  }
  return report.finish();
}

async function pagesAt(path: string): Promise<string[]> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return [path];
  const { pages } = await new DocsFolder(await realpath(path)).outline();
  return pages.map((page) => join(path, page.path));
}

function targetAt(url: URL): Target {
  const target = createUrlTarget(url);
  return {
    request: (...request) =>
      target.request(...request).catch(({ code, message }: NodeJS.ErrnoException) => {
        throw new Error(`No answer from ${url.origin}: ${message || code}`);
      }),
  };
}
