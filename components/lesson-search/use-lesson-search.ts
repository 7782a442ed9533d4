import { useEffect, useState } from "react";
import type { Passage } from "@/lib/course/search/passages";
import { type FoundPassage, indexPassages, searchLessons } from "@/lib/course/search/search";
import { chosenDialect, openDialect } from "@/lib/dialects/choice";
import { openBrowserSandbox } from "@/lib/targets/browser";
import type { Sandbox } from "@/lib/targets/target";

export interface LessonSearch {
  /** The words that were last answered, which lag behind the typing. */
  readonly words: string;
  readonly found: readonly FoundPassage[];
  readonly hasFailed?: boolean;
}

let opening: Promise<Sandbox> | undefined;

async function openIndex(): Promise<Sandbox> {
  // Any would do, and the page has loaded this one.
  const dialect = openDialect()?.dialect ?? chosenDialect();
  const sandbox = openBrowserSandbox({ dialect, strict: true });
  try {
    const response = await fetch(`${process.env.NEXT_PUBLIC_BASE_PATH ?? ""}/lessons.json`);
    await indexPassages(sandbox, (await response.json()) as Passage[]);
    return sandbox;
  } catch (error) {
    sandbox.close();
    throw error;
  }
}

/** One engine for the page, filled again if that failed or its worker has since been ended. */
function lessonIndex(): Promise<Sandbox> {
  opening = opening?.then((each) => (each.isLost ? openIndex() : each), openIndex) ?? openIndex();
  return opening;
}

export function useLessonSearch(words: string): LessonSearch {
  const [search, setSearch] = useState<LessonSearch>({ words: "", found: [] });
  useEffect(() => {
    let isCurrent = true;
    lessonIndex()
      .then((index) => (isCurrent && words ? searchLessons(index, words) : []))
      .then(
        (found) => isCurrent && setSearch({ words, found }),
        () => isCurrent && setSearch({ words, found: [], hasFailed: true }),
      );
    return () => void (isCurrent = false);
  }, [words]);
  return search;
}
