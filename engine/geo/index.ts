export { arcDistance, metresPer, parseDistance, planeDistance } from "./distance";
export { type GeoPoint, normalize, parseGeoPoint, quantize } from "./point";
export type { GeoBox } from "./geohash";
