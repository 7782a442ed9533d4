import type { Element, ElementContent, Root } from "hast";
import { visit } from "unist-util-visit";
import type { Notebook } from "@/lib/notebook/file";
import { imageType } from "@/lib/notebook/pages/images";
import { MAX_DRAWN_LENGTH } from "../play/notebook-prose";
import { markdownTree } from "../prose/markdown-tree";

export interface PageProse {
  readonly titleId: string;
  /** By the block's place in the page. */
  readonly trees: ReadonlyMap<number, Root>;
}

/** Stands for the folder's root while addresses are resolved. Nothing is fetched from it. */
const FOLDER = "https://folder.invalid";

/**
 * A served page's prose, with ids on its headings, and its images and links pointed into the
 * folder. `path` and `pages` are paths in the folder, as an address spells them.
 */
export function pageProse(page: Notebook, path: string, pages: readonly string[]): PageProse {
  const idFor = headingIds();
  const titleId = idFor(page.title);
  const inFolder = (address: unknown): URL | undefined => {
    const base = `${FOLDER}/${path}`;
    if (typeof address !== "string" || !URL.canParse(address, base)) return undefined;
    const url = new URL(address, base);
    return url.origin === FOLDER ? url : undefined;
  };
  // A link is kept relative, so that the browser follows it and not the site's router.
  const toRoot = "../".repeat(path.split("/").length - 1) || "./";

  function revise(element: Element): void {
    const { tagName, properties } = element;
    if (/^h\d$/.test(tagName))
      properties.id ??= String(properties.dataAnchor ?? idFor(textOf(element)));
    const url = inFolder(properties.src ?? properties.href);
    if (!url || String(properties.href).startsWith("#")) return;
    const isImage = imageType(url.pathname) !== undefined;
    if (tagName === "img" && isImage) {
      Object.assign(properties, { src: `/api/docs${url.pathname}`, dataServed: "true" });
    } else if (tagName === "a" && isImage) {
      properties.href = `${toRoot}../api/docs${url.pathname}`;
    } else if (tagName === "a") {
      const linked = pageAt(url.pathname.slice(1), pages);
      if (linked) properties.href = toRoot + linked + url.hash;
    }
  }

  const trees = new Map<number, Root>();
  for (const [at, block] of page.blocks.entries()) {
    if (block.kind !== "prose" || block.markdown.length > MAX_DRAWN_LENGTH) continue;
    const tree = markdownTree(block.markdown, false);
    visit(tree, "element", revise);
    trees.set(at, tree);
  }
  return { titleId, trees };
}

/** Names a page's headings as GitHub does, since that is what their links were written for. */
function headingIds(): (text: string) => string {
  const uses = new Map<string, number>();
  return (text) => {
    const name = text
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    const earlier = uses.get(name) ?? 0;
    uses.set(name, earlier + 1);
    return earlier === 0 ? name : `${name}-${earlier}`;
  };
}

function textOf(node: ElementContent): string {
  if (node.type === "element") return node.children.map(textOf).join("");
  return node.type === "text" ? node.value : "";
}

/** A site's generator serves `guide.md` as `guide`, `guide/` or `guide.html`, and links say so. */
function pageAt(path: string, pages: readonly string[]): string | undefined {
  const stem = (name: string): string =>
    name.replace(/\.[a-z]+$/i, "").replace(/(?:^|\/)(?:index|readme)?$/i, "");
  if (pages.includes(path)) return path;
  const isPageLike = !/\.(?!html?$)[a-z]+$/i.test(path);
  return isPageLike ? pages.find((page) => stem(page) === stem(path)) : undefined;
}
