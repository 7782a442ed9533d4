import { helpParts } from "@/lib/assist/describe";

/** Strings among the children become text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** A sentence whose code stands between backticks. */
export function sentence(text: string, className: string = ""): HTMLElement {
  const parts = helpParts(text).map((part) =>
    part.isCode ? element("code", "font-mono text-[0.95em] text-ink", part.text) : part.text,
  );
  return element("p", `font-sans text-xs leading-normal text-muted ${className}`, ...parts);
}

export function siteLink(label: string, path: string): HTMLElement {
  return newTabLink(label, `${process.env.NEXT_PUBLIC_BASE_PATH ?? ""}${path}`);
}

/** So that the reader keeps their place, in an embed too. */
export function newTabLink(label: string, address: string): HTMLElement {
  const link = element(
    "a",
    "py-1 font-sans text-xs font-medium text-accent hover:underline",
    label,
  );
  link.href = address;
  link.target = "_blank";
  link.rel = "noreferrer";
  return link;
}
