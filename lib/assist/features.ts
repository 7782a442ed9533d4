import { DIALECT_NAMES, DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import type { Api, Entry, Family, Vocabulary } from "@/engine/vocabulary/vocabulary";
import { describeShape, isSupported, parametersOf } from "./describe";
import { featureId, lessonFor } from "./lessons";

export type Vocabularies = Readonly<Record<DialectName, Vocabulary>>;

/** What the page of features says of one feature in one dialect. */
export interface Description {
  /** Small, above the name. */
  readonly label?: string;
  readonly help: string;
  /** It does not run in this dialect, and `help` says where it does. */
  readonly isAbsent?: boolean;
  readonly isFromManual?: boolean;
  readonly parameters: readonly { name: string; help: string; facts: string }[];
  /** Further lists of names, each with its title. */
  readonly lists: readonly (readonly [string, readonly string[]])[];
}

export interface Feature {
  readonly id?: string;
  readonly name: string;
  readonly lesson?: string;
  describe(dialect: DialectName): Description;
}

/** Those of a family that run in any dialect. */
export function familyFeatures(vocabularies: Vocabularies, family: Family): Feature[] {
  const running = (dialect: DialectName): Entry[] =>
    vocabularies[dialect].families[family].filter(isSupported);
  return across(running, ({ name }) => name).map(([{ name }, entries]) => ({
    name,
    id: featureId(family, name),
    lesson: lessonFor(family, name),
    describe(dialect) {
      const entry = entries.get(dialect);
      if (!entry) {
        const isLacking = lackingIn(vocabularies[dialect], family).includes(name);
        return absent(isLacking ? "Answered with 501." : "Not on this server.", entries);
      }
      const { help, fallback, shape } = entry;
      return {
        help: fallback ? `${help} Default: \`${fallback}\`.` : help,
        isFromManual: vocabularies[dialect].fromManual[family]?.includes(name) || undefined,
        ...detailsOf(parametersOf(shape)),
      };
    },
  }));
}

export function apiFeatures(vocabularies: Vocabularies): Feature[] {
  const keyOf = ({ methods, paths }: Api): string => `${methods[0]} ${paths[0]}`;
  return across((dialect) => vocabularies[dialect].apis, keyOf).map(([first, apis]) => ({
    name: first.paths[0],
    lesson: lessonFor("api", first.paths[0]),
    describe(dialect) {
      const api = apis.get(dialect);
      if (!api)
        return { ...absent("Not in this dialect.", apis), label: first.methods.join(" · ") };
      const parameters = [api.header, api.body].flatMap((shape) =>
        shape ? parametersOf(shape) : [],
      );
      return {
        label: api.methods.join(" · "),
        help: api.help,
        isFromManual: vocabularies[dialect].fromManual.api?.includes(api.paths[0]) || undefined,
        ...detailsOf(parameters, {
          "Also at": api.paths.slice(1),
          "In the URL": api.urlParameters,
          "In the URL, answered with 501": api.lackingUrlParameters,
        }),
      };
    },
  }));
}

/** The names that the real server has, and that get a 501 here. */
export function lackingIn({ families, lacking }: Vocabulary, family: Family): string[] {
  const unsupported = families[family].filter((entry) => !isSupported(entry));
  return [...(lacking[family] ?? []), ...unsupported.map(({ name }) => name)].sort();
}

/** Each item as first met, with its counterparts in the dialects that have one. */
function across<Item>(
  itemsOf: (dialect: DialectName) => readonly Item[],
  keyOf: (item: Item) => string,
): [Item, Map<DialectName, Item>][] {
  const found = new Map<string, [Item, Map<DialectName, Item>]>();
  for (const dialect of DIALECT_NAMES) {
    for (const item of itemsOf(dialect)) {
      if (!found.has(keyOf(item))) found.set(keyOf(item), [item, new Map()]);
      found.get(keyOf(item))![1].set(dialect, item);
    }
  }
  return [...found.values()];
}

function absent(opening: string, owners: ReadonlyMap<DialectName, unknown>): Description {
  const titles = Array.from(owners.keys(), (dialect) => DIALECT_TITLES[dialect]).join(" and ");
  return { help: `${opening} It runs as ${titles}.`, isAbsent: true, parameters: [], lists: [] };
}

function detailsOf(
  entries: readonly Entry[],
  further: Readonly<Record<string, readonly string[]>> = {},
): Pick<Description, "parameters" | "lists"> {
  const lacking = entries.filter((entry) => !isSupported(entry)).map(({ name }) => name);
  const lists = Object.entries({ "Answered with 501": lacking, ...further });
  const parameters = entries
    .filter(isSupported)
    .map(({ name, help, shape, isRequired, fallback }) => {
      const facts = [
        describeShape(shape),
        isRequired && "required",
        fallback && `default ${fallback}`,
      ];
      return { name, help, facts: facts.filter(Boolean).join(" · ") };
    });
  return { parameters, lists: lists.filter(([, names]) => names.length > 0) };
}
