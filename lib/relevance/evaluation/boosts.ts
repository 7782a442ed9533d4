/** A boost in a template's text: `"title^2"` among `fields`, or a clause's `"boost": 2`. */
export interface Boost {
  readonly label: string;
  readonly value: number;
  /** The template with another value here, and all else as it was typed. */
  rewrite(value: number): string;
}

// A template need not be JSON until it is filled in, so it is scanned and not parsed.
const TOKEN = /"((?:[^"\\\n]|\\.)*)"(\s*:)?|[{}[\]]|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

export function findBoosts(template: string): Boost[] {
  const boosts: Boost[] = [];
  const path: string[] = [];
  let key = "";
  for (const { 0: token, 1: text, 2: colon, index } of template.matchAll(TOKEN)) {
    const replace = (insert: string): string =>
      template.slice(0, index) + insert + template.slice(index + token.length);
    if (token === "{" || token === "[") path.push(key);
    else if (token === "}" || token === "]") path.pop();
    else if (text === undefined && key === "boost") {
      const label = path.at(-1) || "clause";
      boosts.push({ label, value: Number(token), rewrite: (value) => replace(String(value)) });
    } else if (text && !colon && path.at(-1) === "fields" && path.includes("query")) {
      const [label, boost = "1"] = text.split("^");
      const rewrite = (value: number): string =>
        replace(`"${label}${value === 1 ? "" : `^${value}`}"`);
      if (Number.isFinite(Number(boost))) boosts.push({ label, value: Number(boost), rewrite });
    }
    key = colon ? text : "";
  }
  return boosts;
}
