import { readFile, realpath, stat } from "node:fs/promises";
import { decodeText, NotebookError } from "@/notebook/file";
import { checkPageSize } from "@/notebook/pages";
import type { Answer } from "@/notebook/targets/target";
import { CommandError } from "../command-error";
import { DocsFolder } from "./folder";

/** Answers `/` with the folder's outline, and `/PAGE` with that page's text as it is now. */
export async function openDocsFolder(folder: string): Promise<(path: string) => Promise<Answer>> {
  const stats = await stat(folder).catch(() => undefined);
  if (!stats) throw new CommandError(`There is no folder ${folder}.`);
  if (!stats.isDirectory())
    throw new CommandError(`${folder} is a file. Name the folder that holds it.`);
  const docs = new DocsFolder(await realpath(folder));

  return async (path) => {
    const name = pageName(path);
    if (name === "") {
      const body = JSON.stringify(await docs.outline());
      return { status: 200, headers: { "content-type": "application/json" }, body };
    }
    const page = name === undefined ? undefined : await docs.find(name);
    if (!page) return plainText(404, "The folder has no such page.");
    try {
      checkPageSize(page.size);
      return plainText(200, decodeText(await readFile(page.file)));
    } catch (error) {
      if (error instanceof NotebookError) return plainText(413, error.message);
      return plainText(403, "The server may not read this page.");
    }
  };
}

function pageName(path: string): string | undefined {
  try {
    return decodeURIComponent(path.split("?", 1)[0].slice(1));
  } catch {
    return undefined;
  }
}

function plainText(status: number, body: string): Answer {
  return { status, headers: { "content-type": "text/plain; charset=utf-8" }, body };
}
