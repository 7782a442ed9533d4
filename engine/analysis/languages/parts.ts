import { definePart } from "../../runtime";

/** Matches `"french"`, `light_french`, `_french_`, `french_stem` and `analyzer=french`, not prose. */
export function languageCue(languages: string): RegExp {
  const names = languages.replaceAll(" ", "|");
  return new RegExp(String.raw`(?:${names})(?:2?\\*"|_)|=(?:${names})`);
}

/** Makes a part of each language's module. */
export function byLanguage<Module>(
  loaders: Readonly<Record<string, () => Promise<Module>>>,
): Record<string, () => Module> {
  return Object.fromEntries(
    Object.entries(loaders).map(([name, load]) => [name, definePart(languageCue(name), load)]),
  );
}
