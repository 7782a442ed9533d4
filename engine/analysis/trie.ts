import { illegalArgument } from "../errors";

/** The most characters of a `mapping` rule, or words of a synonym, that are matched as one. */
export const MAX_RULE_LENGTH: number = 256;

/** Values by sequences of strings. */
export class Trie<Value> {
  value?: Value;
  private children?: Map<string, Trie<Value>>;

  /** Makes the node if it is new. */
  nodeFor(path: readonly string[]): Trie<Value> {
    if (path.length > MAX_RULE_LENGTH) {
      throw illegalArgument(
        `A rule matches more than the limit of ${MAX_RULE_LENGTH} characters or words`,
      );
    }
    return path.reduce((node: Trie<Value>, key) => {
      const child = node.children?.get(key) ?? new Trie<Value>();
      (node.children ??= new Map()).set(key, child);
      return child;
    }, this);
  }

  /** The longest stretch of `keys` from `start` that has a value. */
  longestMatch(keys: ArrayLike<string>, start: number): { value: Value; end: number } | undefined {
    let best;
    let node = this.children?.get(keys[start]);
    for (let end = start + 1; node; node = node.children?.get(keys[end++])) {
      if (node.value !== undefined) best = { value: node.value, end };
    }
    return best;
  }
}
