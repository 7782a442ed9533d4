import { DEFAULT_DATE_FORMAT } from "../../dates";
import { arcDistance, parseDistance, parseGeoPoint } from "../../geo";
import { conventions } from "../../runtime";
import { invalid } from "../core/script-error";
import { asDouble, asInstance, asInt, asString } from "../values/casts";
import { Int, type Value } from "../values/value";
import { DateTime } from "./date-time";
import { type DocLookup, Point } from "./documents";
import type { Callable } from "./members";

/** How a decay function measures: the distance of a value from its origin, and its other lengths. */
interface Measure {
  from(origin: Value): (value: Value) => number;
  length(given: Value): number;
}

const MILLIS_IN = new Map([
  ["ms", 1],
  ["s", 1e3],
  ["m", 6e4],
  ["h", 36e5],
  ["d", 864e5],
]);

function timeLength(given: Value): number {
  const [, count, unit] = /^(\d+)\s*([a-z]*)$/.exec(asString(given).trim().toLowerCase()) ?? [];
  const millis = count === "0" ? 0 : MILLIS_IN.get(unit);
  if (millis === undefined) throw invalid(`[${given}] is not a length of time, such as 10d or 2h`);
  return Number(count) * millis;
}

const MEASURES: Record<string, Measure> = {
  Numeric: {
    from: (origin) => (value) => Math.abs(asDouble(value) - asDouble(origin)),
    length: asDouble,
  },
  Geo: {
    from(origin) {
      const centre = parseGeoPoint(asString(origin));
      return (value) => {
        const { lat, lon } = asInstance(value, Point, "GeoPoint");
        return arcDistance(centre.lat, centre.lon, lat, lon);
      };
    },
    length: (given) => parseDistance(asString(given)),
  },
  Date: {
    from(origin) {
      const millis = DEFAULT_DATE_FORMAT.parseMath(asString(origin), () => {
        throw invalid("A decay function's origin cannot use [now]");
      });
      return (value) => Math.abs(asInstance(value, DateTime, "ZonedDateTime").millis - millis);
    },
    length: timeLength,
  },
};

const CURVES: Record<string, (distance: number, scale: number, decay: number) => number> = {
  Linear: (distance, scale, decay) =>
    Math.max(0, (scale / (1 - decay) - distance) / (scale / (1 - decay))),
  Exp: (distance, scale, decay) => Math.exp((Math.log(decay) / scale) * distance),
  Gauss: (distance, scale, decay) =>
    Math.exp((0.5 * distance ** 2) / ((0.5 * scale ** 2) / Math.log(decay))),
};

/** As on the real server, all but the last argument are read on the first call only. */
function decayFunction(measure: Measure, curve: (typeof CURVES)[string]): Callable {
  let bound: ((value: Value) => number) | undefined;
  return (origin, scale, offset, decay, value) => {
    if (!bound) {
      const distanceTo = measure.from(origin);
      const [width, flat, level] = [measure.length(scale), measure.length(offset), asDouble(decay)];
      bound = (each) => curve(Math.max(0, distanceTo(each) - flat), width, level);
    }
    return bound(value);
  };
}

/** As on the real server, the seed and the field are read on the first call only. */
function randomScore(): Callable {
  let bound: ((doc: number) => number) | undefined;
  return (lookup, seed, name) => {
    const { documents, doc = 0 } = (lookup as DocLookup).input;
    bound ??= documents!.randomScores(asInt(seed), name === undefined ? undefined : asString(name));
    return bound(doc);
  };
}

function termStatistic(name: string): Callable {
  return (lookup, field, term = "") => {
    const { documents, doc = 0 } = (lookup as DocLookup).input;
    const counts = documents!.termCounts(asString(field), asString(term), doc);
    if (name === "termFreq") return new Int(counts.inDocument);
    return BigInt(name === "totalTermFreq" ? counts.inShard : counts.allTerms);
  };
}

/** A scoring script's function that reads the document. `doc` is its first argument. */
export function findDocumentFunction(signature: string): Callable | undefined {
  if (/^randomScore\/[12]$/.test(signature)) return randomScore();
  const isStatistic = /^(termFreq\/2|totalTermFreq\/2|sumTotalTermFreq\/1)$/.test(signature);
  return isStatistic && !conventions().hasScriptFieldApi
    ? termStatistic(signature.split("/")[0])
    : undefined;
}

/** A function that only scoring scripts have, made anew for each place that calls it. */
export function findScoreFunction(signature: string): Callable | undefined {
  if (signature === "saturation/2") {
    return (value, pivot) => asDouble(value) / (asDouble(pivot) + asDouble(value));
  }
  if (signature === "sigmoid/3") {
    return (...args) => {
      const [value, pivot, exponent] = args.map(asDouble);
      return value ** exponent / (pivot ** exponent + value ** exponent);
    };
  }
  const match = /^decay(Numeric|Geo|Date)(Linear|Exp|Gauss)\/5$/.exec(signature);
  return match ? decayFunction(MEASURES[match[1]], CURVES[match[2]]) : undefined;
}
