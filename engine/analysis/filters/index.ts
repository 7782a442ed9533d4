import type { FilterSource } from "../component";
import { Registry } from "../registry";
import { lowercase } from "./lowercase";

export const FILTERS: Registry<FilterSource> = new Registry<FilterSource>(
  "token filter",
  { lowercase },
  `asciifolding edge_ngram ngram porter_stem shingle stemmer stop synonym synonym_graph`,
);
