import { Primitive, type Weight } from "./primitive";
import type { ShardView } from "./shard-view";
import type { Seeker } from "./sought";

/**
 * A query whose clauses come from a shard's terms, as a fuzzy one's do. Until it is rewritten it is
 * one clause with its own description, so `minimum_should_match` does not reach inside it.
 */
export class DeferredPrimitive extends Primitive implements Seeker {
  constructor(
    private readonly description: string,
    private readonly expansion: Primitive,
    readonly seeks: Seeker["seeks"] = () => [expansion],
  ) {
    super();
  }

  override get children(): readonly Primitive[] {
    return [this.expansion];
  }

  override rewrite(): Primitive {
    return this.expansion.rewrite();
  }

  describe(): string {
    return this.description;
  }

  weight(view: ShardView, boost: number): Weight {
    return this.expansion.weight(view, boost);
  }

  protected makeKey(): string {
    return this.expansion.key;
  }
}
