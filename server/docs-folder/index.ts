import { readFile, realpath, stat } from "node:fs/promises";
import { decodeText, NotebookError } from "@/lib/notebook/file";
import { checkPageSize } from "@/lib/notebook/pages";
import { imageType } from "@/lib/notebook/pages/images";
import { CommandError } from "../command-error";
import type { Reply } from "../http/send";
import { inMegabytes, MAX_IMAGE_BYTES } from "../limits";
import { DocsFolder } from "./folder";

/** Answers `/` with the folder's outline, and `/FILE` with that page or image as it is now. */
export async function openDocsFolder(folder: string): Promise<(path: string) => Promise<Reply>> {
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
    const type = name && imageType(name);
    if (type) return readImage(docs, name, type);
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

async function readImage(docs: DocsFolder, name: string, type: string): Promise<Reply> {
  const image = await docs.find(name, (file) => imageType(file) !== undefined);
  if (!image) return plainText(404, "The folder has no such image.");
  if (image.size > MAX_IMAGE_BYTES) {
    return plainText(
      413,
      `This image is larger than the limit of ${inMegabytes(MAX_IMAGE_BYTES)}.`,
    );
  }
  return readFile(image.file).then(
    (body) => ({ status: 200, headers: { "content-type": type }, body }),
    () => plainText(403, "The server may not read this image."),
  );
}

function pageName(path: string): string | undefined {
  try {
    return decodeURIComponent(path.split("?", 1)[0].slice(1));
  } catch {
    return undefined;
  }
}

function plainText(status: number, body: string): Reply {
  return { status, headers: { "content-type": "text/plain; charset=utf-8" }, body };
}
