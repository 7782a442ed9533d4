import { badRequest, Fault, illegalArgument } from "../errors";

/** The query string, read by the real server's rules. */
export class UrlParameters {
  private readonly values: ReadonlyMap<string, string>;

  private readonly badEscape: string | undefined;

  constructor(queryString: string) {
    // A semicolon parts parameters as `&` does.
    const text = queryString.split("#")[0].replaceAll(";", "&");
    this.values = new Map(text ? new URLSearchParams(text) : undefined);
    this.badEscape = /%(?![\da-f]{2})[^&]{0,2}/i.exec(text)?.[0];
  }

  /** Throws if the query string is malformed. Single values can still be read, to print that error. */
  names(): Iterable<string> {
    if (this.badEscape) {
      throw badRequest(Fault.badUrl, `[${this.badEscape}] in the URL is not an escape`, {
        hint: "Write a percent sign as `%25`.",
      });
    }
    return this.values.keys();
  }

  /** Every name and value, with no percent escapes. */
  plainText(): string {
    return Array.from(this.values, ([name, value]) => `${name}=${value}`).join("&");
  }

  string(name: string): string | undefined {
    return this.values.get(name);
  }

  /** A name with no value, as in `?pretty`, is true. */
  boolean(name: string): boolean | undefined {
    const value = this.values.get(name);
    if (value === undefined) return undefined;
    if (value === "" || value === "true" || value === "false") return value !== "false";
    throw illegalArgument(`The parameter [${name}] must be true or false, but is [${value}]`);
  }

  integer(name: string): number | undefined {
    const value = this.values.get(name);
    if (value === undefined) return undefined;
    if (/^[+-]?\d+$/.test(value)) return Number(value);
    throw illegalArgument(`The parameter [${name}] must be a whole number, but is [${value}]`);
  }

  /** Split at commas. */
  list(name: string): string[] | undefined {
    return this.values.get(name)?.split(",").filter(Boolean);
  }
}

export function splitPath(path: string): [pathname: string, url: UrlParameters] {
  const mark = path.includes("?") ? path.indexOf("?") : path.length;
  return [path.slice(0, mark), new UrlParameters(path.slice(mark + 1))];
}
