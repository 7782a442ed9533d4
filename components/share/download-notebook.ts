import { type Notebook, printNotebook } from "@/lib/notebook/file";
import { saveFile } from "../ui/save-file";

/** Hands the reader the notebook as a Markdown file named after its title. */
export function downloadNotebook(notebook: Notebook): void {
  const words = notebook.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["notebook"];
  saveFile(`${words.join("-").slice(0, 80)}.md`, printNotebook(notebook));
}
