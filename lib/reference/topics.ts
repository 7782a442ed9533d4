import { DIALECT_NAMES, DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import type { Api, Entry, Vocabulary } from "@/engine/vocabulary/vocabulary";
import { isSupported, parametersOf } from "../assist/describe";
import { apiName, KINDS, type Subject } from "../assist/reference";

export type Vocabularies = Readonly<Record<DialectName, Vocabulary>>;

/** What one dialect's registries declare of a name. */
export interface Declaration {
  readonly help: string;
  /** With those that get a 501. */
  readonly parameters: readonly Entry[];
  readonly isFromManual: boolean;
  /** Empty unless it is an API. */
  readonly apis: readonly Api[];
}

/** A query, an API, a tokenizer: anything that runs in at least one dialect. */
export interface Topic {
  readonly subject: Subject;
  readonly name: string;
  /** For the dialects that run it. */
  readonly declarations: ReadonlyMap<DialectName, Declaration>;
  /** The dialects whose server has it, and in which it gets a 501. */
  readonly lackingIn: readonly DialectName[];
}

/** Each name of a subject, in the order of the registries. */
export function topicsOf(vocabularies: Vocabularies, subject: Subject): Topic[] {
  const byName = new Map<string, Map<DialectName, Declaration>>();
  for (const dialect of DIALECT_NAMES) {
    for (const [name, declaration] of declaredIn(vocabularies[dialect], subject)) {
      byName.set(name, (byName.get(name) ?? new Map()).set(dialect, declaration));
    }
  }
  const lacking = DIALECT_NAMES.map((dialect) => lackingNames(vocabularies[dialect], subject));
  return Array.from(byName, ([name, declarations]) => ({
    subject,
    name,
    declarations,
    lackingIn: DIALECT_NAMES.filter((_, at) => lacking[at].includes(name)),
  }));
}

/** Those that have a page. */
export function referenceTopics(vocabularies: Vocabularies): Topic[] {
  return (Object.keys(KINDS) as Subject[]).flatMap((subject) => topicsOf(vocabularies, subject));
}

/** The names that the real server has, and that get a 501 here. */
export function lackingNames({ families, lacking }: Vocabulary, subject: Subject): string[] {
  if (subject === "api") return [];
  const unsupported = (families[subject] ?? []).filter((entry) => !isSupported(entry));
  return [...(lacking[subject] ?? []), ...unsupported.map(({ name }) => name)].sort();
}

export function dialectsRunning({ declarations }: Topic): DialectName[] {
  return [...declarations.keys()];
}

/** As the first dialect that has it declares it. */
export function helpOf({ declarations }: Topic): string {
  return [...declarations.values()][0].help;
}

/** A parameter, with its entry in each dialect that runs it. */
export interface TopicParameter {
  readonly name: string;
  readonly entries: ReadonlyMap<DialectName, Entry>;
}

export function parametersAcross({ declarations, subject }: Topic): TopicParameter[] {
  const byName = new Map<string, Map<DialectName, Entry>>();
  for (const [dialect, { parameters }] of declarations) {
    for (const entry of parameters.filter(isSupported)) {
      if (entry.name === "type" && subject === "fieldType") continue;
      const entries = byName.get(entry.name) ?? new Map<DialectName, Entry>();
      if (!entries.has(dialect)) byName.set(entry.name, entries.set(dialect, entry));
    }
  }
  return Array.from(byName, ([name, entries]) => ({ name, entries }));
}

function declaredIn(vocabulary: Vocabulary, subject: Subject): [string, Declaration][] {
  const fromManual = vocabulary.fromManual[subject] ?? [];
  if (subject !== "api") {
    return (vocabulary.families[subject] ?? []).filter(isSupported).map((entry) => [
      entry.name,
      {
        help: entry.fallback ? `${entry.help} Default: \`${entry.fallback}\`.` : entry.help,
        parameters: parametersOf(entry.shape),
        isFromManual: fromManual.includes(entry.name),
        apis: [],
      },
    ]);
  }
  return Array.from(new Set(vocabulary.apis.map(apiName)), (name) => {
    const apis = vocabulary.apis.filter((api) => apiName(api) === name);
    const shapes = apis.flatMap(({ header, body }) => [header ?? [], body ?? []].flat());
    const isFromManual = apis.some(({ paths }) => fromManual.includes(paths[0]));
    return [
      name,
      { help: apis[0].help, parameters: shapes.flatMap(parametersOf), isFromManual, apis },
    ];
  });
}

/** A topic's line in the index. */
export interface Summary {
  readonly help: string;
  /** It does not run in this dialect, and `help` says where it does. */
  readonly isAbsent?: boolean;
  readonly isFromManual?: boolean;
}

export function summaryIn(topic: Topic, dialect: DialectName): Summary {
  const declaration = topic.declarations.get(dialect);
  if (declaration) return { help: declaration.help, isFromManual: declaration.isFromManual };
  const opening = topic.lackingIn.includes(dialect) ? "Answered with 501." : "Not on this server.";
  const titles = dialectsRunning(topic).map((name) => DIALECT_TITLES[name]);
  return { help: `${opening} It runs as ${titles.join(" and ")}.`, isAbsent: true };
}
