import { clsx } from "clsx";
import type { Root } from "hast";
import { type Components, toJsxRuntime } from "hast-util-to-jsx-runtime";
import Link from "next/link";
import type { ComponentProps, ReactElement } from "react";
import { Fragment, jsx, jsxs } from "react/jsx-runtime";
import type { Tone } from "../ui/badge";
import { Callout } from "../ui/callout";
import { markdownTree } from "./markdown-tree";
import { SwitchOffer } from "./switch-offer";

const CALLOUTS = new Map<string | undefined, { tone: Tone; title: string }>([
  ["NOTE", { tone: "neutral", title: "Note" }],
  ["TIP", { tone: "accent", title: "Try it" }],
  ["IMPORTANT", { tone: "accent", title: "Important" }],
  ["WARNING", { tone: "warn", title: "Warning" }],
  ["CAUTION", { tone: "bad", title: "Caution" }],
  ["SWITCH", { tone: "warn", title: "Not on this server" }],
]);

function Anchor({ href, ...rest }: ComponentProps<"a">): ReactElement {
  if (href && /^\/(?![/\\])/.test(href)) return <Link href={href} prefetch={false} {...rest} />;
  return <a href={href} rel="noreferrer" {...rest} />;
}

interface QuoteProps extends ComponentProps<"blockquote"> {
  readonly "data-callout"?: string;
  readonly "data-only"?: string;
}

function Quote(props: QuoteProps): ReactElement {
  const { "data-callout": kind, "data-only": only } = props;
  const callout = CALLOUTS.get(kind);
  if (!callout) return <blockquote data-only={only}>{props.children}</blockquote>;
  return (
    <Callout tone={callout.tone} title={props.title || callout.title} data-only={only}>
      {props.children}
      {kind === "SWITCH" && only && <SwitchOffer from={only.split(" ")} />}
    </Callout>
  );
}

/** Fetching an image would tell its host who is reading, so one of another site is a link. */
function Picture(props: ComponentProps<"img"> & { "data-served"?: string }): ReactElement {
  const { src, alt = "", title } = props;
  // eslint-disable-next-line @next/next/no-img-element -- its size is unknown, and it may change
  if (props["data-served"]) return <img src={src} alt={alt} title={title} className="inline" />;
  return (
    <Anchor href={typeof src === "string" ? src : undefined}>Image: {alt || "untitled"}</Anchor>
  );
}

const COMPONENTS: Partial<Components> = {
  a: Anchor,
  blockquote: Quote,
  img: Picture,
  input: ({ checked }) => <input type="checkbox" checked={checked} disabled aria-label="Done" />,
  pre: (props) => <pre tabIndex={0} {...props} />,
  table: (props: ComponentProps<"table"> & { "data-only"?: string }) => (
    <div tabIndex={0} className="overflow-x-auto" data-only={props["data-only"]}>
      <table {...props} />
    </div>
  ),
};

export interface MarkdownProps {
  readonly children: string;
  /** Small sans-serif type, for help text and panels. */
  readonly compact?: boolean;
  /** For text that the site itself ships: gives headings ids, and curls quotation marks. */
  readonly authored?: boolean;
  readonly className?: string;
}

/** Safe for untrusted text. In a client component, use `LazyMarkdown` to keep the parser apart. */
export function Markdown(props: MarkdownProps): ReactElement {
  const { children, authored = false, ...look } = props;
  return <Prose tree={markdownTree(children, authored)} {...look} />;
}

/** Draws what `markdownTree` gave. */
export function Prose(
  props: { readonly tree: Root } & Pick<MarkdownProps, "compact" | "className">,
): ReactElement {
  const { tree, compact = false, className } = props;
  return (
    <div className={clsx("prose", compact && "prose-compact", className)}>
      {toJsxRuntime(tree, { Fragment, jsx, jsxs, components: COMPONENTS })}
    </div>
  );
}
