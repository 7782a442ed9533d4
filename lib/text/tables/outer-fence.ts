/** Blanks a Markdown fence around the whole text, as a chat gives it. Lines keep their numbers. */
export function withoutOuterFence(text: string): string {
  const opening = /^(\s*)(`{3,}|~{3,})[^\n`]*/.exec(text);
  if (!opening) return text;
  const [whole, above, marks] = opening;
  const inner = text.slice(whole.length).trimEnd();
  const closing = inner.indexOf(`\n${marks}`);
  return closing === inner.length - marks.length - 1 ? above + inner.slice(0, closing + 1) : text;
}
