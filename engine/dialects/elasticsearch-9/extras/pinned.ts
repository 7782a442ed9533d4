import { Fault, illegalArgument } from "../../../errors";
import { kinds, optional, required } from "../../../parameters";
import { defineQuery, type QueryDefinition, subQuery } from "../../../queries";
import { bestOf } from "../../../queries/combine";
import { withIds } from "../../../queries/fields/exact";
import { boosted, ConstantScorePrimitive } from "../../../queries/primitives";

const MAX_PINNED = 100;

const documentKind = kinds.objectOf({
  _index: optional(kinds.indexName, "Its index. Without it, the id is pinned in all."),
  _id: required(kinds.string, "Its id."),
});

/** The floats above 2^127 are kept for pins. The last takes the second of them. */
function pinScore(fromLast: number): number {
  return 2 ** 127 * (1 + (fromLast + 2) / 2 ** 23);
}

export const pinned: QueryDefinition = defineQuery({
  name: "pinned",
  help: "Puts chosen documents first, in the order given, above the matches of a query.",
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
  parameters: {
    organic: required(subQuery(), "The query that ranks the rest."),
    ids: optional(kinds.oneOrMany(kinds.string), "The ids to put first."),
    docs: optional(kinds.oneOrMany(documentKind), "The same, each with its index."),
  },
  check({ values: { ids, docs } }) {
    if (!ids === !docs) throw illegalArgument("[pinned] needs either [ids] or [docs]");
    if ((ids ?? docs)!.length > MAX_PINNED) {
      throw illegalArgument(`[pinned] takes at most ${MAX_PINNED} documents`);
    }
  },
  bind({ values }, context) {
    const given = values.docs ?? values.ids!.map((_id) => ({ _id, _index: undefined }));
    const docs = [...new Map(given.map((each) => [`${each._index}/${each._id}`, each])).values()];
    const pins = docs.flatMap(({ _id, _index = context.index.name }, at) =>
      _index === context.index.name
        ? [boosted(new ConstantScorePrimitive(withIds([_id])), pinScore(docs.length - 1 - at))]
        : [],
    );
    return bestOf([...pins, values.organic.bind(context)], 0);
  },
});
