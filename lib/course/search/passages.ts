import type { Nodes } from "mdast";
import { toString } from "mdast-util-to-string";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { cellsOf } from "../../notebook/run";
import type { Lesson } from "../lessons/lesson";
import { taughtOn } from "../../assist/lessons";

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
  /** What a reference page is for, as a request spells it. */
  readonly name?: string;
}

interface Section {
  readonly heading: string;
  readonly text: string[];
  readonly code: string[];
}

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
      if (node.type === "heading" && node.depth <= 3) {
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
