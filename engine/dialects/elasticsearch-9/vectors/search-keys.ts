import { badRequest, Fault } from "../../../errors";
import { kinds, type ValueKind } from "../../../parameters";
import type { Query } from "../../../queries";
import type { SearchBody } from "../../../search";
import { besideQuery, KNN_SEARCH, type KnnSearch, readKnnSearch } from "./knn-search";
import { checkWindow, type Retriever } from "./retriever";

export { retrieverKind as retriever } from "./retriever";

export const knn: ValueKind<KnnSearch[]> = {
  shape: kinds.objectOf(KNN_SEARCH).shape,
  read: (value, reading) => kinds.oneOrMany(kinds.object).read(value, reading).map(readKnnSearch),
};

export interface VectorKeys {
  readonly knn?: readonly KnnSearch[];
  readonly retriever?: Retriever;
  /** The `query` as it was written, and the one that joins it to `knn`. */
  readonly joined?: readonly [own: Query | undefined, whole: Query];
}

/** The keys of a search that only its retriever may give. */
const CONFLICTS = ["query", "knn", "search_after", "terminate_after", "sort", "rescore"];

/** Turns `knn` and `retriever` into ordinary keys. It may be done again, once the URL has had its say. */
export function amend(
  body: SearchBody & VectorKeys,
  keys: Iterable<string>,
): SearchBody & VectorKeys {
  const { retriever, knn: searches = [], joined, size } = body;
  if (retriever) {
    const rival = [...keys].find((key) => CONFLICTS.includes(key));
    if (rival) {
      throw badRequest(
        Fault.invalidRequest,
        `A search cannot have both [retriever] and [${rival}]`,
        {
          hint: `Move \`${rival}\` into a \`${rival === "rescore" ? "rescorer" : rival === "knn" ? "knn" : "standard"}\` retriever.`,
        },
      );
    }
    const retrieval = retriever([]);
    checkWindow(retrieval, size);
    return { ...body, ...retrieval.keys };
  }
  if (searches.length === 0) return body;
  const own = joined && body.query === joined[1] ? joined[0] : body.query;
  const query = besideQuery(
    own,
    searches.map((search) => search(size)),
  );
  return { ...body, query, joined: [own, query], isDfs: true };
}
