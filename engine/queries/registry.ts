import type { QueryDefinition, QueryRegistry } from "./query";
import { bool } from "./types/compound/bool";
import { boosting } from "./types/compound/boosting";
import { constantScore } from "./types/compound/constant-score";
import { disMax } from "./types/compound/dis-max";
import { functionScore } from "./types/compound/function-score";
import { nested } from "./types/compound/nested";
import { scriptScore } from "./types/compound/script-score";
import { match } from "./types/full-text/match";
import { matchBoolPrefix } from "./types/full-text/match-bool-prefix";
import { matchPhrase } from "./types/full-text/match-phrase";
import { matchPhrasePrefix } from "./types/full-text/match-phrase-prefix";
import { moreLikeThis } from "./types/full-text/more-like-this";
import { multiMatch } from "./types/full-text/multi-match";
import { queryString } from "./types/full-text/query-string";
import { simpleQueryString } from "./types/full-text/simple-query-string";
import { geoBoundingBox } from "./types/geo/geo-bounding-box";
import { geoDistance } from "./types/geo/geo-distance";
import { matchAll } from "./types/specialized/match-all";
import { matchNone } from "./types/specialized/match-none";
import { script } from "./types/specialized/script";
import { wrapper } from "./types/specialized/wrapper";
import { exists } from "./types/term-level/exists";
import { fuzzy } from "./types/term-level/fuzzy";
import { ids } from "./types/term-level/ids";
import { prefix } from "./types/term-level/prefix";
import { range } from "./types/term-level/range";
import { regexp } from "./types/term-level/regexp";
import { term } from "./types/term-level/term";
import { terms } from "./types/term-level/terms";
import { termsSet } from "./types/term-level/terms-set";
import { wildcard } from "./types/term-level/wildcard";

const BUILT_IN: readonly QueryDefinition[] = [
  match,
  matchPhrase,
  matchPhrasePrefix,
  matchBoolPrefix,
  multiMatch,
  queryString,
  simpleQueryString,
  moreLikeThis,
  term,
  terms,
  termsSet,
  range,
  exists,
  ids,
  prefix,
  wildcard,
  regexp,
  fuzzy,
  bool,
  constantScore,
  disMax,
  boosting,
  functionScore,
  scriptScore,
  nested,
  matchAll,
  matchNone,
  script,
  geoDistance,
  geoBoundingBox,
  wrapper,
];

/** The built-in query types and an engine's own. A name can be taken only once. */
export function createQueryRegistry(custom: readonly QueryDefinition[] = []): QueryRegistry {
  const registry = new Map<string, QueryDefinition>();
  for (const definition of [...BUILT_IN, ...custom]) {
    if (registry.has(definition.name)) {
      throw new Error(`There is already a query called "${definition.name}"`);
    }
    registry.set(definition.name, definition);
  }
  return registry;
}
