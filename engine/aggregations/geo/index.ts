// Those that every dialect has, but for the hexagons, which are a download of their own.
export { geoBounds, geoCentroid } from "./extents";
export { geohash, geotile } from "./grids";
export { geoDistance } from "./rings";
