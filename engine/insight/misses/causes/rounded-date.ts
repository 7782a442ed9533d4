import type { DateFormat, TimeZone } from "../../../dates";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

/** A date that stands for a stretch of time, all of which `gt` and `lt` leave out. */
export function roundedDate(failed: FailedClause): Suspicion | undefined {
  const { field, query, parameters, source, clause } = failed;
  if (!field?.dateFormat || !failed.is("range") || !parameters || clause.error) return;
  const format = (query.values.format as DateFormat | undefined) ?? field.dateFormat;
  const zone = query.values.time_zone as TimeZone | undefined;
  const stretches = ["gt", "lt"].flatMap((key) => {
    if (query.values[key] === undefined) return [];
    const text = String(query.values[key]);
    const [first, last] = [false, true].map((roundUp) =>
      format.parseMath(text, () => clause.context.now, { zone, roundUp }),
    );
    return first < last ? [{ key, text, first, last }] : [];
  });
  if (stretches.length === 0) return;
  return {
    type: "rounded_date",
    remedies: stretches.map(({ key }) => ({
      label: `Use \`${key}e\``,
      edits: source.renameKey(parameters, key, `${key}e`),
    })),
    confirm(missed, isCured) {
      for (const { key, text, first, last } of isCured ? stretches : []) {
        const instant = missed.numbers(field.name).find((each) => each >= first && each <= last);
        if (instant === undefined) continue;
        const [way, edge] = key === "gt" ? ["up", last] : ["down", first];
        const iso = (at: number | bigint): string => code(new Date(Number(at)).toISOString());
        return `${code(key)} rounds ${code(text)} ${way} to ${iso(edge)}, which leaves out the document's ${iso(instant)}.`;
      }
      return undefined;
    },
  };
}
