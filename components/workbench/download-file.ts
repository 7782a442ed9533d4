export function downloadFile(name: string, content: string | Uint8Array): void {
  const link = document.createElement("a");
  link.download = name;
  // Without a byte-order mark, Excel reads UTF-8 as a Windows code page.
  const needsMark = name.endsWith(".csv") && /[\u0080-\uffff]/.test(String(content));
  link.href = URL.createObjectURL(new Blob([needsMark ? "\uFEFF" : "", content as BlobPart]));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
