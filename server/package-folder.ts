import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function enclosingPackage(folder: string): string {
  const isRoot = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return isRoot ? folder : enclosingPackage(dirname(folder));
}

/** The checkout or the installed package, whether this runs from source or from a bundle. */
export const PACKAGE_FOLDER: string = enclosingPackage(dirname(fileURLToPath(import.meta.url)));
