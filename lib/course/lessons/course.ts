import { NotebookError, parseNotebook } from "../../notebook/file";
import { type Lesson, parseLesson } from "./lesson";

export interface LessonEntry {
  /** Its address: the file's name without the number. */
  readonly slug: string;
  /** Such as "2.3". It counts what exists, so numbers in file names may leave gaps. */
  readonly number: string;
  readonly title: string;
  readonly description: string;
}

export interface Chapter {
  readonly title: string;
  readonly description: string;
  readonly lessons: readonly LessonEntry[];
}

export interface Course {
  readonly chapters: readonly Chapter[];
  /** By slug, in reading order. */
  readonly lessons: ReadonlyMap<string, Lesson>;
}

const LESSON_PATH = /^(\d\d-[a-z0-9-]+)\/\d\d-([a-z0-9-]+)\.md$/;
const CHAPTER_FILE = "chapter.md";

/** Builds the course from files' texts by their paths, such as `01-basics/02-search.md`. */
export function courseOf(files: ReadonlyMap<string, string>): Course {
  const lessons = new Map<string, Lesson>();
  const folders = new Map<string, LessonEntry[]>();
  for (const [path, text] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (path.endsWith(`/${CHAPTER_FILE}`)) continue;
    const [, folder, slug] = LESSON_PATH.exec(path) ?? [];
    if (!slug) throw new NotebookError(`${path}: name it like 01-chapter/01-lesson.md.`);
    if (lessons.has(slug)) throw new NotebookError(`${path}: another lesson is named ${slug}.`);
    const lesson = readLesson(path, text);
    const entries = folders.get(folder) ?? [];
    lessons.set(slug, lesson);
    folders.set(folder, entries);
    const number = `${folders.size}.${entries.length + 1}`;
    entries.push({ slug, number, title: lesson.notebook.title, description: lesson.description });
  }
  const chapters = [...folders].map(([folder, entries]) => {
    const text = files.get(`${folder}/${CHAPTER_FILE}`);
    if (!text) throw new NotebookError(`${folder}: a chapter needs a ${CHAPTER_FILE}.`);
    const { title, blocks } = parseNotebook(text);
    const description = blocks[0]?.kind === "prose" ? blocks[0].markdown : "";
    return { title, description, lessons: entries };
  });
  return { chapters, lessons };
}

function readLesson(path: string, text: string): Lesson {
  try {
    return parseLesson(text);
  } catch (error) {
    throw error instanceof NotebookError ? new NotebookError(`${path}: ${error.message}`) : error;
  }
}
