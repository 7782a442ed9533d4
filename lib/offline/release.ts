import { BASE } from "./scope";

/** Paths are relative to the site's base. */
interface Release {
  /** Next.js's build id, which every page of the release holds. */
  readonly version: string;
  readonly pages: readonly string[];
  /** Each is stored once the reader has seen it. */
  readonly laterPages: readonly string[];
  readonly files: readonly string[];
}

/** Defined by scripts/service-worker.mjs. */
declare const BUILT_RELEASE: Release;

export const RELEASE: Release = BUILT_RELEASE;

const withoutLastSlash = (path: string): string => path.replace(/\/$/, "");

/** The path under which this address is cached, if it is one of the release's pages. */
export function pageAt(path: string): string | undefined {
  return [...RELEASE.pages, ...RELEASE.laterPages]
    .map((page) => BASE + page)
    .find((page) => withoutLastSlash(page) === withoutLastSlash(path));
}

/** Such a file is named for its content, so any release's copy of it is right. */
export function isImmutable(path: string): boolean {
  return path.startsWith(`${BASE}_next/static/`);
}
