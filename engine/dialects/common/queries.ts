import { byOwnName, onDemand, Registry } from "../../parameters";
import type { QueryDefinition } from "../../queries";
import { bool } from "../../queries/types/compound/bool";
import { boosting } from "../../queries/types/compound/boosting";
import { constantScore } from "../../queries/types/compound/constant-score";
import { disMax } from "../../queries/types/compound/dis-max";
import { functionScore } from "../../queries/types/compound/function-score";
import { nested } from "../../queries/types/compound/nested";
import { scriptScore } from "../../queries/types/compound/script-score";
import { match } from "../../queries/types/full-text/match";
import { matchBoolPrefix } from "../../queries/types/full-text/match-bool-prefix";
import { matchPhrase } from "../../queries/types/full-text/match-phrase";
import { matchPhrasePrefix } from "../../queries/types/full-text/match-phrase-prefix";
import { moreLikeThis } from "../../queries/types/full-text/more-like-this";
import { multiMatch } from "../../queries/types/full-text/multi-match";
import { queryString } from "../../queries/types/full-text/query-string";
import { simpleQueryString } from "../../queries/types/full-text/simple-query-string";
import { geoBoundingBox } from "../../queries/types/geo/geo-bounding-box";
import { geoDistance } from "../../queries/types/geo/geo-distance";
import { matchAll, matchNone } from "../../queries/types/specialized/match-all";
import { script } from "../../queries/types/specialized/script";
import { wrapper } from "../../queries/types/specialized/wrapper";
import { exists } from "../../queries/types/term-level/exists";
import { fuzzy } from "../../queries/types/term-level/fuzzy";
import { ids } from "../../queries/types/term-level/ids";
import { prefix } from "../../queries/types/term-level/prefix";
import { range } from "../../queries/types/term-level/range";
import { regexp } from "../../queries/types/term-level/regexp";
import { term } from "../../queries/types/term-level/term";
import { terms } from "../../queries/types/term-level/terms";
import { termsSet } from "../../queries/types/term-level/terms-set";
import { wildcard } from "../../queries/types/term-level/wildcard";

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

export const QUERIES: Registry<QueryDefinition> = new Registry(
  "query",
  {
    ...byOwnName(BUILT_IN),
    ...onDemand("geo_shape xy_shape", async () => {
      const { geoShape, xyShape } = await import("../../queries/types/geo/shape");
      return byOwnName([geoShape, xyShape]);
    }),
    ...onDemand("geo_polygon", async () =>
      byOwnName([(await import("../../queries/types/geo/geo-polygon")).geoPolygon]),
    ),
    ...onDemand("has_child has_parent parent_id", async () =>
      byOwnName(Object.values(await import("../../joins/queries"))),
    ),
    ...onDemand(
      `span_term span_multi span_near span_gap span_or span_not span_first span_containing
      span_within field_masking_span span_field_masking`,
      async () => byOwnName(Object.values(await import("../../queries/spans/queries"))),
    ),
    ...onDemand("intervals", async () =>
      byOwnName(Object.values(await import("../../queries/intervals/query"))),
    ),
    ...onDemand("percolate", async () =>
      byOwnName(Object.values(await import("../../percolation/percolate"))),
    ),
    ...onDemand("rank_feature", async () =>
      byOwnName(Object.values(await import("../../queries/types/specialized/rank-feature"))),
    ),
    ...onDemand("distance_feature", async () =>
      byOwnName(Object.values(await import("../../queries/types/specialized/distance-feature"))),
    ),
  },
  "neural neural_sparse sltr template",
);
