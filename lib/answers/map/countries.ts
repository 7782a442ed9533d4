import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import atlas from "world-atlas/countries-110m.json";
import type { Geometry } from "@/engine/geo/shapes/geometry";
import { type Outline, outlinesOf } from "./projection";

const topology = atlas as unknown as Topology<{ countries: GeometryCollection<{ name: string }> }>;

/** From Natural Earth, at 1:110 million. Mercator cannot draw Antarctica. */
export const COUNTRIES: readonly Outline[] = feature(topology, topology.objects.countries)
  .features.filter(({ properties }) => properties.name !== "Antarctica")
  .flatMap(({ geometry }) => outlinesOf(geometry as Geometry));
