import { english } from "../../../analysis/analyzers/english";
import { fingerprint } from "../../../analysis/analyzers/fingerprint";
import { keyword, simple, standard, stop, whitespace } from "../../../analysis/analyzers/basic";
import { pattern } from "../../../analysis/analyzers/pattern";
import type { AnalysisComponents } from "../../../analysis/component";
import { LANGUAGE_ANALYZERS } from "../../../analysis/analyzers/languages";
import { onDemand, Registry } from "../../../parameters";

export const ANALYZERS: AnalysisComponents["analyzer"] = new Registry(
  "analyzer",
  {
    english,
    fingerprint,
    keyword,
    pattern,
    simple,
    standard,
    stop,
    whitespace,
    ...LANGUAGE_ANALYZERS,
    ...onDemand("classic", async () => (await import("./rare")).RARE_ANALYZERS, /classic/),
  },
  "galician thai",
);
