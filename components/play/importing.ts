import { chosenDialect } from "@/lib/dialects/choice";
import { NotebookError } from "@/lib/notebook/file";
import { isDataFile } from "@/lib/importing/recognise";
import { checkPageSize, openPage, openPageFile } from "@/lib/notebook/pages";
import { fromLink, type Opening } from "./use-open-notebook";

export async function fromFile(file: File): Promise<Opening> {
  if (isDataFile(file.name)) {
    throw new NotebookError(
      `${file.name} holds data. To add it to this notebook, use "Import data" under the title.`,
    );
  }
  checkPageSize(file.size);
  return {
    notebook: openPageFile(new Uint8Array(await file.arrayBuffer()), file.name),
    origin: "file",
  };
}

/** Pasted text: a link, a page, curl commands or requests. */
export async function fromText(text: string): Promise<Opening> {
  checkPageSize(text.length);
  const link = /^https?:\/\/\S+$/.test(text.trim()) ? await fromLink(text.trim()) : undefined;
  if (link) return link;
  const notebook = openPage(text);
  // With front matter it is someone's notebook already. Anything else makes a new one.
  const isNew = !text.trimStart().startsWith("---");
  return { notebook: isNew ? { ...notebook, dialect: chosenDialect() } : notebook, origin: "file" };
}
