import type { Nodes } from "mdast";
import { toString } from "mdast-util-to-string";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { Family, Vocabulary } from "@/engine/vocabulary/vocabulary";
import { cellsOf } from "../../notebook/run";
import type { Lesson } from "../lessons/lesson";
import { isSupported } from "../../assist/describe";
import { featureId, lessonFor, taughtOn } from "../../assist/lessons";

export interface LessonPage {
  /** Its address within the site. */
  readonly page: string;
  /** Empty for a lesson outside the course. */
  readonly number: string;
  readonly lesson: Lesson;
}

/** A lesson's opening, or one of its sections, as plain text. */
export interface Passage {
  readonly page: string;
  readonly number: string;
  readonly title: string;
  /** Empty for the opening. */
  readonly heading: string;
  /** Within the site. */
  readonly address: string;
  readonly text: string;
  /** Its cells' requests. */
  readonly code: string;
  /** Other names for its subject, which its text may never use. */
  readonly keywords: string;
}

interface Section {
  readonly heading: string;
  readonly text: string[];
  readonly code: string[];
}

const SEARCHED_FAMILIES: readonly Family[] = [
  "query",
  "aggregation",
  "search",
  "fieldType",
  "analyzer",
  "tokenizer",
  "filter",
];

const markdown = unified().use(remarkParse).use(remarkGfm);

/** Exercises are left out, so that a search gives no answer away. */
export function passagesOf(
  pages: readonly LessonPage[],
  headingId: (heading: string) => string,
): Passage[] {
  return pages.flatMap(({ page, number, lesson }) =>
    sectionsOf(lesson)
      .filter(({ heading }) => heading !== "Exercise")
      .map(({ heading, text, code }) => ({
        page,
        number,
        title: lesson.notebook.title,
        heading,
        address: heading ? `${page}#${headingId(heading)}` : page,
        text: text.join(" ").replace(/\s+/g, " "),
        code: code.join("\n"),
        keywords: heading
          ? ""
          : [lesson.notebook.extra.keywords ?? [], taughtOn(page)].flat().join(", "),
      })),
  );
}

/** A passage for each name on the page of features that no lesson teaches, supported or not. */
export function featurePassages({ families, lacking }: Vocabulary): Passage[] {
  const passage = (name: string, help: string, anchor: string = ""): Passage => ({
    page: "/features",
    number: "",
    title: "Supported features",
    heading: "",
    address: `/features${anchor}`,
    text: `${name}: ${help.replaceAll("`", "")}`,
    code: "",
    keywords: name,
  });
  const refused = (name: string): Passage =>
    passage(name, "A real server has this. Scorebook answers it with 501.");
  return SEARCHED_FAMILIES.flatMap((family) => [
    ...families[family]
      .filter(({ name }) => !lessonFor(family, name))
      .map((entry) =>
        isSupported(entry)
          ? passage(entry.name, entry.help, `#${featureId(family, entry.name)}`)
          : refused(entry.name),
      ),
    ...(lacking[family] ?? []).map(refused),
  ]);
}

function sectionsOf({ description, notebook, parts }: Lesson): Section[] {
  let section: Section = { heading: "", text: [description], code: [] };
  const sections = [section];
  for (const part of parts) {
    if (part.kind === "cell" || part.kind === "guess") {
      section.code.push(cellsOf(notebook)[part.index].source);
    }
    const prose =
      part.kind === "prose" ? part.markdown : part.kind === "guess" ? part.explanation : "";
    for (const node of markdown.parse(prose).children) {
      if (node.type === "heading" && node.depth === 2) {
        section = { heading: toString(node), text: [], code: [] };
        sections.push(section);
      } else {
        section.text.push(plainText(node));
      }
    }
  }
  return sections;
}

function plainText(node: Nodes): string {
  if (node.type === "html") return "";
  if (node.type === "paragraph" || node.type === "tableCell" || !("children" in node)) {
    return toString(node).replace(/^\[![A-Z]+\]\s*/, "");
  }
  return node.children.map(plainText).join(node.type === "tableRow" ? " · " : " ");
}
