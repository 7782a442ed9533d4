import { type Notebook, printNotebook } from "@/notebook/file";

/** Hands the reader the notebook as a Markdown file named after its title. */
export function downloadNotebook(notebook: Notebook): void {
  const words = notebook.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["notebook"];
  const link = document.createElement("a");
  link.download = `${words.join("-").slice(0, 80)}.md`;
  link.href = URL.createObjectURL(new Blob([printNotebook(notebook)], { type: "text/markdown" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
