import { badRequest, didYouMean, Fault, illegalArgument } from "../errors";

const EARTH_RADIUS = 6_371_008.7714;
const RADIANS_PER_DEGREE = Math.PI / 180;

const UNITS: ReadonlyMap<string, number> = new Map(
  (
    [
      [0.0254, "in", "inch"],
      [0.9144, "yd", "yards"],
      [0.3048, "ft", "feet"],
      [1000, "km", "kilometers"],
      [1852, "NM", "nmi", "nauticalmiles"],
      [0.001, "mm", "millimeters"],
      [0.01, "cm", "centimeters"],
      [1609.344, "mi", "miles"],
      [1, "m", "meters"],
    ] as const
  ).flatMap(([metres, ...names]) => names.map((name) => [name, metres] as const)),
);

export function metresPer(unit: string): number {
  const metres = UNITS.get(unit);
  if (metres !== undefined) return metres;
  throw illegalArgument(`There is no unit of distance called [${unit}]`, {
    hint: didYouMean(unit, UNITS.keys()),
  });
}

/** Reads a distance such as `12km` into metres. `defaultUnit` is for a bare number. */
export function parseDistance(text: string, defaultUnit: string = "m"): number {
  const unit = [...UNITS.keys()].find((name) => text.endsWith(name));
  const amount = text.slice(0, text.length - (unit?.length ?? 0)).trim();
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(amount)) {
    throw badRequest(Fault.notANumber, `[${text}] is not a distance`, {
      hint: "Write a number and a unit, such as 500m, 12km or 3mi.",
    });
  }
  return Number(amount) * metresPer(unit ?? defaultUnit);
}

// A turn in 2048 steps, each split in two parts so that multiples of the first are exact.
const STEP_HIGH = (4 * 1.5707963267341256) / 2048;
const STEP_LOW = (4 * 6.077100506506192e-11) / 2048;

/**
 * Lucene's cosine: a short series around the nearest step. For nearby points the last bit of a
 * cosine shows in the distance's seventh digit, so `Math.cos` would not give the same answers.
 */
function steppedCosine(angle: number): number {
  const size = Math.abs(angle);
  const steps = Math.trunc(size * (1 / (STEP_HIGH + STEP_LOW)) + 0.5);
  const rest = size - steps * STEP_HIGH - steps * STEP_LOW;
  const step = steps % 2048;
  const nearest = step * STEP_HIGH + step * STEP_LOW;
  const cos = step % 1024 === 512 ? 0 : Math.cos(nearest);
  const sin = step % 1024 === 0 ? 0 : Math.sin(nearest);
  const tail = -cos * (1 / 2) + rest * (sin * (1 / 6) + rest * cos * (1 / 24));
  return cos + rest * (-sin + rest * tail);
}

const bits = new DataView(new ArrayBuffer(8));

/** Metres along the globe, by the haversine formula. */
export function arcDistance(lat1: number, lon1: number, lat2: number, lon2: number): number {
  const from = lat1 * RADIANS_PER_DEGREE;
  const to = lat2 * RADIANS_PER_DEGREE;
  const across = 1 - steppedCosine((lon1 - lon2) * RADIANS_PER_DEGREE);
  bits.setFloat64(
    0,
    1 - steppedCosine(from - to) + steppedCosine(from) * steppedCosine(to) * across,
  );
  // Lucene clears the last three bits.
  bits.setUint8(7, bits.getUint8(7) & 0xf8);
  return EARTH_RADIUS * 2 * Math.asin(Math.min(1, Math.sqrt(bits.getFloat64(0) * 0.5)));
}

/** Metres on a flat map: close to the arc over short distances. */
export function planeDistance(lat1: number, lon1: number, lat2: number, lon2: number): number {
  const x = (lon2 - lon1) * RADIANS_PER_DEGREE * Math.cos(((lat2 + lat1) / 2) * RADIANS_PER_DEGREE);
  const y = (lat2 - lat1) * RADIANS_PER_DEGREE;
  return Math.sqrt(x * x + y * y) * EARTH_RADIUS;
}
