import type { Pipeline } from "../pipeline";
import { Registry } from "../registry";
import { keyword } from "./keyword";
import { standard } from "./standard";

export const ANALYZERS: Registry<Pipeline> = new Registry(
  "analyzer",
  { keyword, standard },
  "english fingerprint pattern simple stop whitespace",
);
