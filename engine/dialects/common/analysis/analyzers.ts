import { english } from "../../../analysis/analyzers/english";
import { fingerprint } from "../../../analysis/analyzers/fingerprint";
import { keyword, simple, standard, stop, whitespace } from "../../../analysis/analyzers/basic";
import { pattern } from "../../../analysis/analyzers/pattern";
import type { AnalysisComponents } from "../../../analysis/component";
import { Registry } from "../../../parameters";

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
  },
  `arabic armenian basque bengali brazilian bulgarian catalan chinese cjk classic czech danish
  dutch estonian finnish french galician german greek hindi hungarian indonesian irish italian
  latvian lithuanian norwegian persian portuguese romanian russian snowball sorani spanish
  swedish thai turkish`,
);
