import { badRequest, Fault } from "../errors";

const DIGITS = "0123456789bcdefghjkmnpqrstuvwxyz";
export const MAX_DIGITS = 12;

export interface GeoBox {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The cell that a geohash names. Its bits halve longitude and latitude in turn. */
export function geohashCell(geohash: string): GeoBox {
  if (geohash === "") throw badRequest(Fault.unreadable, "A geohash cannot be empty");
  const longitudes = [-180, 180];
  const latitudes = [-90, 90];
  let span = longitudes;
  for (const character of geohash.slice(0, MAX_DIGITS)) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0) {
      throw badRequest(Fault.unreadable, `[${geohash}] is no point: not a geohash`, {
        hint: 'Write a point as "lat,lon", {"lat": …, "lon": …} or [lon, lat].',
      });
    }
    for (let bit = 16; bit > 0; bit >>= 1) {
      span[digit & bit ? 0 : 1] = (span[0] + span[1]) / 2;
      span = span === longitudes ? latitudes : longitudes;
    }
  }
  return { bottom: latitudes[0], top: latitudes[1], left: longitudes[0], right: longitudes[1] };
}

/** The geohash of the cell that holds a point. */
export function geohashOf({ lat, lon }: { lat: number; lon: number }, length: number): string {
  const step = (share: number): number => Math.min(Math.floor(share * 2 ** 30), 2 ** 30 - 1);
  const steps = [step((lon + 180) / 360), step((lat + 90) / 180)];
  let [geohash, digit] = ["", 0];
  for (let bit = 0; bit < 5 * length; bit++) {
    digit = ((digit << 1) | ((steps[bit & 1] >> (29 - (bit >> 1))) & 1)) & 31;
    if (bit % 5 === 4) geohash += DIGITS[digit];
  }
  return geohash;
}
