import type { Root as HtmlRoot } from "hast";
import type { Blockquote, Root } from "mdast";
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
  const marker = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\] *(.*)\n?/.exec(text.value);
  if (!marker) return;
  text.value = text.value.slice(marker[0].length);
  quote.data = { hProperties: { dataCallout: marker[1], title: marker[2] } };
}

function prepare(tree: Root, anchors: boolean): void {
  visit(tree, (node) => {
    if (node.type === "blockquote") markCallout(node);
    if (node.type === "heading" && anchors) {
      node.data = { hProperties: { id: headingId(toString(node)) } };
    }
    if (node.type === "html") {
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
    attributes: { ...defaultSchema.attributes, blockquote: ["dataCallout"] },
  });

/** Markdown as a safe HTML tree: raw HTML stays text, and links keep only harmless protocols. */
export function markdownTree(markdown: string, anchors: boolean): HtmlRoot {
  try {
    const tree = processor.parse(markdown);
    prepare(tree, anchors);
    return processor.runSync(tree);
  } catch (error) {
    // Thousands of nested quotes or lists overflow the stack. The text is still worth showing.
    if (!(error instanceof RangeError)) throw error;
    return { type: "root", children: [{ type: "text", value: markdown }] };
  }
}
