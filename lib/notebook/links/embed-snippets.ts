import type { Notebook } from "../file";
import { linkTo } from "./link";

export type EmbedTheme = "auto" | "light" | "dark";

export interface EmbedSnippets {
  /** What the iframe shows. */
  readonly address: string;
  readonly iframe: string;
  readonly script: string;
}

const HEIGHT_PER_CELL = 420;
const MAX_HEIGHT = 840;

/** The two ways to put a notebook on another site, as HTML. */
export function embedSnippets(site: string, notebook: Notebook, theme: EmbedTheme): EmbedSnippets {
  const cells = notebook.blocks.filter((block) => block.kind === "cell");
  const address = linkTo(site, "embed", notebook) + (theme === "auto" ? "" : `&theme=${theme}`);
  const frame = attributes({
    src: address,
    title: notebook.title || "A runnable example",
    width: "100%",
    height: String(Math.min(HEIGHT_PER_CELL * Math.max(cells.length, 1), MAX_HEIGHT)),
    loading: "lazy",
    allow: "clipboard-write",
    style: "border: 0",
  });
  const settings = attributes({
    dialect: notebook.dialect ?? "",
    datasets: notebook.datasets.join(" "),
    variables: notebook.variables.size
      ? JSON.stringify(Object.fromEntries(notebook.variables))
      : "",
    strict: notebook.strict ? "true" : "",
    theme: theme === "auto" ? "" : theme,
  });
  const elements = cells.map(({ source }, at) => {
    // In a Markdown page, a blank line would end the HTML.
    const text = escapeText(source).replace(/\n(?=[ \t]*\n)/g, "&#10;");
    // A snippet holds all that it needs, and another on the page may hold the same writes.
    return `<scorebook-cell${at === 0 ? " fresh" : ""}${settings}>\n<pre>\n${text}\n</pre>\n</scorebook-cell>`;
  });
  const tag = `<script${attributes({ src: `${site}/embed.js` })} async></script>`;
  return { address, iframe: `<iframe${frame}></iframe>`, script: [tag, ...elements].join("\n\n") };
}

function attributes(values: Readonly<Record<string, string>>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== "")
    .map(([name, value]) => ` ${name}="${escapeText(value).replaceAll('"', "&quot;")}"`)
    .join("");
}

function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
