import { didYouMean, illegalArgument } from "../../errors";
import { kinds, optional, readParameters, required } from "../../parameters";
import { subQuery, withSyntax } from "../../queries";
import type { Route } from "../route";

const MAX_STRATEGIES = 16;

const NAME = /^(leap_frog(_(query|filter)_first)?|query_first|random_access_(always|[1-9]\d*))$/;
const ONE_OF_EACH = [
  "leap_frog",
  "leap_frog_query_first",
  "leap_frog_filter_first",
  "query_first",
  "random_access_100",
  "random_access_always",
];

const strategy = kinds.refine(kinds.string, (name, { place }) => {
  if (NAME.test(name)) return name;
  const hint = name.startsWith("random_access")
    ? "It ends in `_always`, or in a threshold of at least 1."
    : didYouMean(name, ONE_OF_EACH);
  throw illegalArgument(`There is no strategy called [${name}]`, { place, hint });
});

const strategies = kinds.refine(kinds.oneOrMany(strategy), (names, { place }) => {
  if (names.length <= MAX_STRATEGIES) return names;
  throw illegalArgument(`[strategies] may name at most ${MAX_STRATEGIES}`, { place });
});

const PARAMETERS = {
  query: required(subQuery("query"), "One side."),
  filter: required(subQuery("filter"), "The other side."),
  strategies: optional(strategies, "Which to run. Default: one of each kind.", ONE_OF_EACH),
  shard: optional(kinds.atLeast(0, kinds.integer), "The shard to run them on.", 0),
};

export const strategiesRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/{index}/_scorebook/strategies"],
  help: "Intersects a query and a filter by each 1.x strategy, and gives every step and count.",
  async handle(request) {
    const { compareStrategies } = await import("../../insight/strategies");
    const asked = withSyntax(request.syntax, () =>
      readParameters(request.json(), PARAMETERS, { owner: "strategies" }),
    );
    const resolved = request.catalog.single(request.path.index!);
    if (asked.shard >= resolved.index.shards.length) {
      throw illegalArgument(`The index [${resolved.index.name}] has no shard ${asked.shard}`, {
        hint: "Shards are numbered from 0.",
      });
    }
    return { body: compareStrategies(request, { ...resolved, number: asked.shard }, asked) };
  },
};
