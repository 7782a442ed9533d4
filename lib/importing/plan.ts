import { printJson } from "@/engine/json/print";
import { type DateOrder, DAY_COUNT, readDate } from "./source/dates";
import { parentsOf } from "./source/field-names";
import { type DecimalMark, readNumber } from "./source/numbers";
import { type Example, MAX_CATEGORIES, type Profile, type Readings } from "./source/profile";
import {
  type Choices,
  type FieldType,
  ImportError,
  type Note,
  type Question,
} from "./source/source";
import { MAX_DIMENSIONS, vectorMapping } from "./source/vectors";
import type { Survey } from "./survey";

/** As in a real server's dynamic mapping. */
const KEYWORD_LENGTH = 256;
const CATEGORY_LENGTH = 40;
/** Such a column holds codes even if none of those in this file begins with a zero. */
const CODE_NAME = /(?:^|[\W_])(?:zip|zip.?code|post(?:al)?.?code|plz|phone|telephone|isbn)$/i;

const DATE_NAME = /date|datum|day|_at$|_on$/i;

const VECTOR_NAME = /vector|embedding|(?:^|[\W_])(?:vec|emb)$/i;
/** A list of numbers with another name is taken for a vector only if it is this long. */
const UNNAMED_VECTOR_LENGTH = 64;

export interface FieldPlan {
  readonly type: FieldType;
  readonly decimal: DecimalMark;
  readonly dates: DateOrder;
  /** Of a vector. */
  readonly dimensions?: number;
  /** The server maps it and reads its values, and `type` is only what it is expected to choose. */
  readonly isDynamic?: boolean;
}

/** How a file's records become documents. */
export interface Plan {
  readonly fields: ReadonlyMap<string, FieldPlan>;
  readonly id?: string;
  readonly notes: readonly Note[];
  /** All that the file leaves open, whether the choices answer it or not. */
  readonly questions: readonly Question[];
  readonly unanswered: readonly Question[];
}

export function planImport({ layout, profiles }: Survey, choices: Choices): Plan {
  for (const name of [...(choices.types?.keys() ?? []), choices.id ?? []].flat()) {
    if (!profiles.has(name))
      throw new ImportError(
        `There is no field "${name}". The fields are: ${[...profiles.keys()].join(", ")}.`,
      );
  }
  const notes = [...layout.notes];
  const questions = new Map(layout.questions?.map((question) => [question.choice, question]));
  const all = [...profiles.values()];
  const fileWays = {
    dates: sharedWay(all.map(({ dates, count }) => settledWay(dates, count))),
    decimal: sharedWay(all.map(({ numbers, count }) => settledWay(numbers, count))),
  };
  const parents = new Set([...profiles.keys()].flatMap(parentsOf));
  const fields = new Map<string, FieldPlan>();

  for (const [name, profile] of profiles) {
    if (parentsOf(name).some((parent) => profiles.has(parent))) continue;
    const { numbers, dates, count } = profile;
    const where = ({ text, line }: Example): string => `"${text}" (${name}, line ${line})`;
    const ownMark = settledWay(numbers, count);
    const ownOrder = settledWay(dates, count);
    // 1.234 has its usual meaning, but in a file that has semicolons as decimal commas would need.
    const isUsual = numbers.twoFaced?.text.includes(".") && layout.delimiter !== ";";
    const impliedMark = fileWays.decimal ?? (isUsual ? "point" : undefined);
    const decimal = ownMark ?? choices.decimal ?? impliedMark ?? likelier(numbers);
    const order = ownOrder ?? choices.dates ?? fileWays.dates ?? likelier(dates);

    const chosen = choices.types?.get(name);
    if (layout.format === "Bulk" && !chosen) {
      const type = profile.dynamicType ?? "text";
      fields.set(name, { type, decimal, dates: order, isDynamic: true });
      if (type === "long" && profile.fractions.point) {
        const text = `${name} begins with a whole number, so a server maps it as long, and searches ignore its fractions.`;
        notes.push({ text, choice: "types" });
      }
      continue;
    }
    const type =
      chosen ??
      (parents.has(name)
        ? "unindexed"
        : inferType(name, profile, decimal, layout.columns !== undefined));
    fields.set(name, { type, decimal, dates: order });
    if (type === "vector") {
      const dimensions = profile.vectors?.dimensions;
      if (!dimensions)
        throw new ImportError(`${name} holds no list of numbers, so it cannot be a vector.`);
      fields.set(name, { type, decimal, dates: order, dimensions });
      notes.push({
        text: `${name} is a vector of ${dimensions} dimensions, compared by cosine.`,
        choice: "types",
      });
      continue;
    }

    if (["long", "double", "float"].includes(type) && numbers.twoFaced && !ownMark) {
      const { text } = numbers.twoFaced;
      if (!impliedMark && !questions.has("decimal"))
        questions.set("decimal", decimalQuestion(where(numbers.twoFaced), text));
      if (
        impliedMark &&
        !choices.decimal &&
        layout.format !== "Excel" &&
        !(isUsual && layout.delimiter === "," && decimal === "point")
      ) {
        notes.push({
          text: `${where(numbers.twoFaced)} is read as ${readNumber(text, decimal)}.`,
          choice: "decimal",
        });
      }
    }
    if (type === "date" && dates.twoFaced && !ownOrder) {
      const { text } = dates.twoFaced;
      if (!fileWays.dates && !questions.has("dates"))
        questions.set("dates", dateQuestion(where(dates.twoFaced), text));
      if (fileWays.dates && !choices.dates) {
        notes.push({
          text: `${where(dates.twoFaced)} is read ${order}, as the file's other dates are.`,
          choice: "dates",
        });
      }
    }
    notes.push(...remarksOn(name, profile, type, chosen !== undefined, where));
  }
  const asked = [...questions.values()];
  return {
    fields,
    id: choices.id,
    notes,
    questions: asked,
    unanswered: asked.filter(({ choice }) => !choices[choice]),
  };
}

/** The one way that reads all of a field's values, if the other does not. */
function settledWay<Way extends string>({ fits }: Readings<Way>, count: number): Way | undefined {
  const whole = (Object.keys(fits) as Way[]).filter((way) => fits[way] === count);
  return whole.length === 1 ? whole[0] : undefined;
}

function sharedWay<Way extends string>(ways: readonly (Way | undefined)[]): Way | undefined {
  const found = new Set(ways.filter((way) => way !== undefined));
  return found.size === 1 ? [...found][0] : undefined;
}

function likelier<Way extends string>({ fits }: Readings<Way>): Way {
  const [one, other] = Object.keys(fits) as Way[];
  return fits[other] > fits[one] ? other : one;
}

function mostFits<Way extends string>(readings: Readings<Way>): number {
  return readings.fits[likelier(readings)];
}

/** The narrowest type that holds every value, so that inference never costs a row. */
function inferType(
  name: string,
  profile: Profile,
  decimal: DecimalMark,
  isTable: boolean,
): FieldType {
  const { count, longest, distinct } = profile;
  if (count === 0) return "keyword";
  const { vectors } = profile;
  if (vectors?.isEven && vectors.count === count && vectors.dimensions <= MAX_DIMENSIONS) {
    const isLong = vectors.dimensions >= UNNAMED_VECTOR_LENGTH;
    const areWhole = mostFits(profile.numbers) === count && !profile.fractions.point;
    if (VECTOR_NAME.test(name) || (isLong && !areWhole)) return "vector";
  }
  if (profile.booleans === count) return "boolean";
  if (mostFits(profile.dates) === count) return "date";
  if (mostFits(profile.numbers) === count) {
    if (
      profile.hasCode ||
      profile.twins ||
      profile.units.size > 1 ||
      (isTable && CODE_NAME.test(name))
    )
      return "keyword";
    return profile.fractions[decimal] ? "double" : "long";
  }
  const isCategory =
    longest <= CATEGORY_LENGTH && distinct.size <= Math.min(MAX_CATEGORIES, count / 5);
  return isCategory || (!profile.hasSpace && longest <= KEYWORD_LENGTH) ? "keyword" : "text";
}

function* remarksOn(
  name: string,
  profile: Profile,
  type: FieldType,
  isChosen: boolean,
  where: (example: Example) => string,
): Generator<Note> {
  const { count, placeholder, shortYear } = profile;
  if (type === "unindexed") {
    if (!isChosen)
      yield {
        text: `${name} is an object in some documents and a value in others, so it is kept but cannot be searched.`,
      };
  } else if (type !== "text" && type !== "keyword") {
    if (placeholder) yield { text: `${where(placeholder)} is read as no value.`, choice: "types" };
    for (const [unit, example] of profile.units)
      yield { text: `${where(example)} is read without its ${unit}.`, choice: "types" };
    // Counts that begin with 4 are the years 2009 to 2036, and are suspect under any name.
    const isDay = (text: string): boolean =>
      DAY_COUNT.test(text) && (text[0] === "4" || DATE_NAME.test(name));
    if (type !== "date" && count > 0 && profile.first.every(({ text }) => isDay(text))) {
      yield {
        text: `${name} may hold a spreadsheet's dates, as counts of days. The type date reads them so.`,
        choice: "types",
      };
    }
    if (shortYear && type === "date")
      yield { text: `${where(shortYear)} has no century. Such years are read as 1930 to 2029.` };
  } else if (!isChosen) {
    if (profile.twins && mostFits(profile.numbers) === count) {
      const [earlier, later] = profile.twins;
      yield {
        text: `${where(later)} and "${earlier}" would be one number, so the field is kept as text.`,
        choice: "types",
      };
    }
    for (const [noun, readings] of [
      ["number", profile.numbers],
      ["date", profile.dates],
    ] as const) {
      const fits = Math.max(...Object.values(readings.fits));
      if (fits < count / 2 || fits === count) continue;
      const cause = readings.misfit
        ? `${where(readings.misfit)} is not a ${noun}`
        : `The ${noun}s of ${name} are written in two ways that disagree`;
      yield { text: `${cause}, so the field is ${type}.`, choice: "types" };
    }
  }
}

function decimalQuestion(where: string, text: string): Question {
  return {
    choice: "decimal",
    text: `The number ${where} is ambiguous: nothing in the file says which mark is the decimal one.`,
    options: (["point", "comma"] as const).map((value) => ({
      value,
      label: `Decimal ${value}: ${readNumber(text, value)}`,
    })),
  };
}

function dateQuestion(where: string, text: string): Question {
  const inWords = (order: DateOrder): string =>
    new Date(readDate(text, order)?.slice(0, 10) ?? 0).toLocaleDateString("en-GB", {
      dateStyle: "long",
      timeZone: "UTC",
    });
  return {
    choice: "dates",
    text: `The date ${where} is ambiguous: nothing in the file says whether the day or the month comes first.`,
    options: [
      { value: "day-first", label: `Day first: ${inWords("day-first")}` },
      { value: "month-first", label: `Month first: ${inWords("month-first")}` },
    ],
  };
}

function mappingOf({ type, dimensions = 0 }: FieldPlan): object {
  if (type === "vector") return vectorMapping(dimensions);
  if (type === "unindexed") return { type: "object", enabled: false };
  if (type !== "text") return { type };
  return { type, fields: { keyword: { type: "keyword", ignore_above: KEYWORD_LENGTH } } };
}

/** The body that creates the index. A server reads a dotted name as a path through objects. */
export function indexDefinition({ fields }: Plan): string {
  const properties = new Map(
    [...fields].flatMap(([name, field]) =>
      field.isDynamic ? [] : [[name, mappingOf(field)] as const],
    ),
  );
  const hasVectors = [...fields.values()].some(({ type }) => type === "vector");
  return printJson({
    settings: hasVectors ? { "index.knn": true } : undefined,
    mappings: { properties },
  });
}
