import { illegalArgument } from "../errors";
import { type Key, type KeyRows, sequence } from "../shards/rows";

/** In one shard. Fields with many values each multiply into far more than there are documents. */
export const MAX_TERM_COMBINATIONS = 5_000_000;

/** Key rows whose ids stand for a key from each of several sources. */
interface TupleRows extends Omit<KeyRows, "key"> {
  tuple(id: number): Key[];
}

/** Numbers the combinations of several sources' keys, so that those of different shards meet. */
export class Tuples {
  private readonly tuples: Key[][] = [];
  private readonly indexOfTuple: Map<string, number> = new Map();

  /** The tuple that a key of `rows` stands for. */
  of(key: Key): Key[] {
    return this.tuples[key as number];
  }

  /** Each document's every combination of a key from each of `columns`. */
  rows([first, ...rest]: readonly KeyRows[]): KeyRows {
    const all = rest.reduce<TupleRows>(combine, { ...first, tuple: (id) => [first.key(id)] });
    const known: number[] = [];
    return {
      ...all,
      dictionary: undefined,
      key: (id) => (known[id] ??= this.keyOf(all.tuple(id))),
    };
  }

  private keyOf(tuple: Key[]): number {
    const spelling = JSON.stringify(
      tuple.map((key) => (typeof key === "string" ? key : [String(key)])),
    );
    let index = this.indexOfTuple.get(spelling);
    if (index === undefined) this.indexOfTuple.set(spelling, (index = this.tuples.push(tuple) - 1));
    return index;
  }
}

/** Each document's every pair of a tuple on the left and a key on the right. */
function combine(left: TupleRows, right: KeyRows): TupleRows {
  const rows = sequence(Math.min(left.rows.length, right.rows.length));
  const lengthIn = ({ rows, offsets }: TupleRows | KeyRows, row: number): number =>
    offsets[rows[row] + 1] - offsets[rows[row]];
  const total = rows.reduce((sum, row) => sum + lengthIn(left, row) * lengthIn(right, row), 0);
  if (total > MAX_TERM_COMBINATIONS) {
    throw illegalArgument(
      `The fields have more than the limit of ${MAX_TERM_COMBINATIONS} combinations`,
    );
  }
  const ids = new Uint32Array(total);
  const offsets = new Uint32Array(rows.length + 1);
  const idOfPair = new Map<number, number>();
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    const [leftRow, rightRow] = [left.rows[row], right.rows[row]];
    for (let first = left.offsets[leftRow]; first < left.offsets[leftRow + 1]; first++) {
      for (let second = right.offsets[rightRow]; second < right.offsets[rightRow + 1]; second++) {
        const pair = left.ids[first] * right.size + right.ids[second];
        let id = idOfPair.get(pair);
        if (id === undefined) idOfPair.set(pair, (id = idOfPair.size));
        ids[count++] = id;
      }
    }
    offsets[row + 1] = count;
  }
  const pairs = [...idOfPair.keys()];
  const tuple = (id: number): Key[] => [
    ...left.tuple(Math.floor(pairs[id] / right.size)),
    right.key(pairs[id] % right.size),
  ];
  return { rows, offsets, ids, size: pairs.length, tuple };
}
