import { KINDS } from "../assist/reference";
import { NotebookError } from "../notebook/file";
import { namesIn, parsePage, type ReferencePage } from "./page";
import type { Topic } from "./topics";
import type { Trial } from "./trial";
import { trialsFor } from "./trials";

/** In each kind's folder: the trials of the parameters that many of its pages have. */
const SHARED_FILE = "shared-parameters";

export interface ReferenceEntry {
  /** `KIND/NAME`. */
  readonly slug: string;
  readonly topic: Topic;
  /** Within `content/reference`. */
  readonly file: string;
  /** Throws a `NotebookError` that names the file. */
  read(): ReferencePage & { readonly tried: readonly Trial[] };
}

export interface Reference {
  /** By slug, in the order of the registries. */
  readonly entries: ReadonlyMap<string, ReferenceEntry>;
  /** The slugs of topics that have no page, and of pages that have no topic or have a twin. */
  readonly missing: readonly string[];
  readonly stray: readonly string[];
}

/** Pairs topics with files' texts by their paths, such as `query/terms_set.md`. */
export function referenceOf(
  topics: readonly Topic[],
  files: ReadonlyMap<string, string>,
): Reference {
  const pages = new Map<string, { file: string; text: string; names: string[] }>();
  const stray: string[] = [];
  for (const [file, text] of files) {
    const [kind, fileName] = file.replace(/\.md$/, "").split("/");
    const names = fileName === SHARED_FILE ? [] : inFile(file, () => namesIn(text, fileName));
    for (const slug of names.map((name) => `${kind}/${name}`)) {
      if (pages.has(slug)) stray.push(slug);
      pages.set(slug, { file, text, names });
    }
  }
  const entries = new Map<string, ReferenceEntry>();
  const missing: string[] = [];
  for (const topic of topics) {
    const kind = KINDS[topic.subject];
    const slug = `${kind}/${topic.name}`;
    const found = pages.get(slug);
    if (!found) {
      missing.push(slug);
      continue;
    }
    const { file, text, names } = found;
    const read: ReferenceEntry["read"] = () => {
      const page = parsePage(text, topic.name, names);
      const sharedText = files.get(`${kind}/${SHARED_FILE}.md`);
      const shared = sharedText ? parsePage(sharedText, topic.name, names) : undefined;
      const untried = [...page.untried, ...(shared?.untried ?? [])];
      return {
        ...page,
        untried,
        tried: trialsFor(topic, page, shared?.trials ?? [], page.notebook.datasets),
      };
    };
    entries.set(slug, { slug, topic, file, read: () => inFile(file, read) });
  }
  return {
    entries,
    missing,
    stray: [...stray, ...[...pages.keys()].filter((slug) => !entries.has(slug))],
  };
}

function inFile<Value>(file: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof NotebookError ? new NotebookError(`${file}: ${error.message}`) : error;
  }
}
