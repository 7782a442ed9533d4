import type { Pipeline } from "../pipeline";
import { Registry } from "../registry";
import { english } from "./english";
import { fingerprint } from "./fingerprint";
import { keyword } from "./keyword";
import { pattern } from "./pattern";
import { simple } from "./simple";
import { standard } from "./standard";
import { stop } from "./stop";
import { whitespace } from "./whitespace";

export const ANALYZERS: Registry<Pipeline> = new Registry(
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
