import { dateFormat, timeZone } from "../dates";
import { badRequest, Fault } from "../errors";

const DEFAULT_FORMAT = "yyyy.MM.dd";
/** An escaped character, `{math}` or `{math{format|zone}}`, or else a stray brace. */
const PIECE = /\\(.)|\{([^{}]*)(?:\{([^{}]*)\})?\}|[{}]/gs;

/** What a name such as `<logs-{now/d}>` stands for now. Any other name stands for itself. */
export function withDateMath(name: string, now?: number): string {
  if (!name.startsWith("<") || !name.endsWith(">")) return name;
  const instant = now ?? Date.now();
  return name.slice(1, -1).replace(PIECE, (_, escaped?: string, math?: string, style?: string) => {
    if (escaped !== undefined) return escaped;
    if (math === undefined || style === "") {
      throw badRequest(Fault.unreadable, `Cannot read the date math in the name [${name}]`, {
        hint: "Write it as in `<logs-{now/d}>` or `<logs-{now/M{yyyy.MM}}>`.",
      });
    }
    const [pattern, zoneName = "UTC"] = (style ?? DEFAULT_FORMAT).split("|");
    const [format, zone] = [dateFormat(pattern), timeZone(zoneName)];
    return format.format(
      format.parseMath(math, () => instant, { zone }),
      zone,
    );
  });
}
