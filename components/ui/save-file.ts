/** Hands the reader a download. */
export function saveFile(name: string, content: string | Uint8Array): void {
  const link = document.createElement("a");
  link.download = name;
  const blob = new Blob([content as BlobPart], { type: "application/octet-stream" });
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The same, with the byte-order mark without which Excel reads a CSV in a Windows code page. */
export function saveExport(name: string, content: string | Uint8Array): void {
  const needsMark = name.endsWith(".csv") && /[\u0080-\uffff]/.test(String(content));
  saveFile(name, needsMark ? `\uFEFF${content}` : content);
}
