import type { Root as HtmlRoot } from "hast";
import type { Blockquote, Heading, Root, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import rehypeSanitize, { defaultSchema } from "rehype-sanitize";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { visit } from "unist-util-visit";

/** The id of a heading with this text. */
export function headingId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_]+/gu, "-")
    .replace(/^-|-$/g, "");
}

/** GitHub's form of a callout, a quote that starts with `[!NOTE]`, here with an optional title. */
function markCallout(quote: Blockquote): void {
  const paragraph = quote.children[0];
  const text = paragraph?.type === "paragraph" ? paragraph.children[0] : undefined;
  if (text?.type !== "text") return;
  const marker = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION|SWITCH)\] *(.*)\n?/.exec(text.value);
  if (!marker) return;
  text.value = text.value.slice(marker[0].length);
  quote.data = {
    hProperties: { ...quote.data?.hProperties, dataCallout: marker[1], title: marker[2] },
  };
}

/** Takes `{#name}` off the end of a heading, and notes it as the name that links use. */
function markAnchor(heading: Heading): void {
  const text = heading.children.at(-1);
  const marker = text?.type === "text" && / ?\{#([\w-]+)\}$/.exec(text.value);
  if (!marker) return;
  text.value = text.value.slice(0, marker.index);
  heading.data = { hProperties: { dataAnchor: marker[1] } };
}

/** `before` is the text that precedes it, which tells an opening quote from a closing one. */
function curlQuotes(text: string, before: string): string {
  return text.replace(/["']/g, (quote, at: number) => {
    const opens = /^$|[\s(]/.test(at > 0 ? text[at - 1] : before.slice(-1));
    return (quote === '"' ? "”“" : "’‘")[Number(opens)];
  });
}

/** A line such as `<!-- only: opensearch-3 -->` keeps the block below it to those dialects. */
function markDialects(comment: string, block: RootContent | undefined): void {
  const names = /^<!-- only: (.+) -->$/.exec(comment)?.[1];
  if (names && block) block.data = { hProperties: { dataOnly: names } };
}

function prepare(tree: Root, authored: boolean): void {
  visit(tree, (node, index = 0, parent) => {
    if (node.type === "text" && authored) {
      node.value = curlQuotes(node.value, toString(parent?.children[index - 1]));
    }
    if (node.type === "blockquote") markCallout(node);
    if (node.type === "heading") markAnchor(node);
    if (node.type === "heading" && authored) {
      node.data = { hProperties: { id: headingId(toString(node)) } };
    }
    if (node.type === "html") {
      if (authored) markDialects(node.value, parent?.children[index + 1]);
      const isComment = node.value.startsWith("<!--") && node.value.endsWith("-->");
      Object.assign(node, { type: "text", value: isComment ? "" : node.value });
    }
  });
}

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm, { singleTilde: false })
  .use(remarkRehype)
  .use(rehypeSanitize, {
    ...defaultSchema,
    // Footnote ids already have a prefix, and headings have ids only in trusted text.
    clobber: [],
    attributes: {
      ...defaultSchema.attributes,
      "*": [...(defaultSchema.attributes?.["*"] ?? []), "dataAnchor", "dataOnly"],
      blockquote: ["dataCallout"],
    },
  });

/** Markdown as a safe HTML tree: raw HTML stays text, and links keep only harmless protocols. */
export function markdownTree(markdown: string, authored: boolean): HtmlRoot {
  try {
    const tree = processor.parse(markdown);
    prepare(tree, authored);
    return processor.runSync(tree);
  } catch (error) {
    // Thousands of nested quotes or lists overflow the stack. The text is still worth showing.
    if (!(error instanceof RangeError)) throw error;
    return { type: "root", children: [{ type: "text", value: markdown }] };
  }
}
