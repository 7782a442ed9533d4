import type { Collection, Rankings } from "../judgments/collection";
import type { Sandbox, Target } from "../../targets/target";
import type { Variant } from "./requests";
import { loadIndex, rankTopics, type Watch } from "./search";
import { tunedDefinition } from "./tuning";

export type Searchable = Pick<Collection, "index" | "definition" | "documents" | "topics">;

interface Loaded extends Omit<Searchable, "topics"> {
  readonly sandbox: Sandbox;
}

/** Ranks topics in a sandbox, and indexes the documents again only when the index has changed. */
export class Ranker {
  private loaded: Loaded | undefined;

  constructor(private readonly openSandbox: () => Sandbox) {}

  /** Abort one call before making the next. `stop` also ends the request that is under way. */
  async rank(
    collection: Searchable,
    variant: Variant,
    k: number,
    { stop, ...watch }: Watch & { readonly stop?: AbortSignal },
  ): Promise<Rankings> {
    const { index, documents } = collection;
    const definition = tunedDefinition(collection.definition, variant);
    const targetOf = (sandbox: Sandbox): Target => ({
      request: (method, path, body) => sandbox.request(method, path, body, { signal: stop }),
    });
    let { loaded } = this;
    const isSame = loaded?.documents === documents && loaded.definition === definition;
    if (!loaded || !isSame || loaded.index !== index || loaded.sandbox.isLost) {
      this.close();
      loaded = { index, definition, documents, sandbox: this.openSandbox() };
      try {
        await loadIndex(targetOf(loaded.sandbox), loaded, watch);
        watch.signal?.throwIfAborted();
      } catch (error) {
        loaded.sandbox.close();
        throw error;
      }
      this.loaded = loaded;
    }
    const search = { template: variant.template, k };
    return rankTopics(targetOf(loaded.sandbox), collection, search, watch);
  }

  close(): void {
    this.loaded?.sandbox.close();
    this.loaded = undefined;
  }
}
