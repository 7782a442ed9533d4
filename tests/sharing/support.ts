import { readFileSync } from "node:fs";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

export const fixture = (name: string, release = "v1") => read(`../fixtures/${release}/${name}`);

/** The contents of the fences in one language on a page of `docs/`. */
export function snippets(page: string, language: string): string[] {
  const fences = read(`../../docs/${page}`).matchAll(/^(`{3,})(\S*)\n(.*?)\n\1$/gms);
  return [...fences].filter((fence) => fence[2] === language).map((fence) => fence[3]);
}
