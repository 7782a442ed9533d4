import { decodeText } from "@/lib/notebook/file";
import { isDataFile, looksLikeData, RECOGNISED_CHARACTERS } from "@/lib/importing/recognise";
import { isPageFile } from "@/lib/notebook/pages/open-page";

export function pastedFile(text: string): File {
  return new File([text], "Pasted");
}

/** Whether a dropped file is data to import, and not a page or requests to open. */
export async function holdsData(file: File): Promise<boolean> {
  if (isDataFile(file.name) || isPageFile(file.name)) return isDataFile(file.name);
  // No request is longer than this, though a first document may be.
  if (/\.json$/i.test(file.name) && file.size > RECOGNISED_CHARACTERS) return true;
  const head = await file
    .slice(0, RECOGNISED_CHARACTERS)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return looksLikeData(decodeText(new Uint8Array(head)));
}
