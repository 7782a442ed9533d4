import { EngineError, Fault, illegalArgument } from "../errors";
import type { CatalogView } from "../indices/contracts";
import type { SearchShard } from "../shards/search-shard";

/** The real server's `search.max_open_scroll_context` and `search.max_keep_alive`. */
export const MAX_OPEN_SCROLLS = 500;
export const MAX_KEEP_ALIVE: number = 24 * 60 * 60 * 1000;
/** The matches that all open scrolls hold between them, at about 20 bytes each. */
export const MAX_SCROLLED_MATCHES = 20_000_000;

const ID_FORM = /^scroll-[0-9a-f]{32}$/;

interface Entry<T> {
  readonly scroll: T;
  readonly shards: readonly SearchShard[];
  readonly size: number;
  readonly unpin: readonly (() => void)[];
  keepAlive: number;
  expiry: number;
}

/** What else of a catalog runs out with time, and is loaded only once it is used. */
export const otherExpiries = new WeakMap<CatalogView, (now: number) => void>();

export function checkKeepAlive(keepAlive: number): void {
  if (keepAlive > MAX_KEEP_ALIVE) throw illegalArgument("A scroll is kept for at most [1d]");
}

/** One engine's scrolls. Each pins its shards, so that its document numbers keep their meaning. */
export class OpenScrolls<T> {
  private readonly entries: Map<string, Entry<T>> = new Map();

  constructor(private readonly catalog: CatalogView) {}

  checkRoom(size: number): void {
    const held = [...this.entries.values()].reduce((sum, entry) => sum + entry.size, size);
    if (this.entries.size < MAX_OPEN_SCROLLS && held <= MAX_SCROLLED_MATCHES) return;
    const reason = `Open scrolls are limited to ${MAX_OPEN_SCROLLS}, and to ${MAX_SCROLLED_MATCHES} matches in all`;
    throw new EngineError(429, Fault.tooManyScrolls, reason, {
      hint: "Clear the scrolls that you have finished with: `DELETE /_search/scroll`.",
    });
  }

  /** Returns the new scroll's id, which nobody else can guess. */
  open(
    scroll: T,
    shards: readonly SearchShard[],
    size: number,
    keepAlive: number,
    now: number,
  ): string {
    const bytes = crypto.getRandomValues(new Uint8Array(16));
    const id = `scroll-${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
    const unpin = shards.map(({ store }) => store.pin());
    this.entries.set(id, { scroll, shards, size, unpin, keepAlive, expiry: now + keepAlive });
    return id;
  }

  /** Finds a scroll and renews it. */
  use(id: string, now: number, keepAlive: number | undefined): T {
    this.expire(now);
    const entry = this.entries.get(checkedId(id));
    if (!entry) {
      throw new EngineError(404, Fault.missingScroll, "This scroll has expired or was cleared", {
        hint: "Start the search again, and ask for each page before its `scroll` time runs out.",
      });
    }
    entry.keepAlive = keepAlive ?? entry.keepAlive;
    entry.expiry = now + entry.keepAlive;
    return entry.scroll;
  }

  /** Closes these scrolls, or all, and counts the shards that they held. */
  clear(ids: Iterable<string> = this.entries.keys()): number {
    return Array.from(ids, checkedId).reduce((freed, id) => freed + this.close(id), 0);
  }

  /** Closes the scrolls whose time has run out, or one of whose indices is gone. */
  expire(now: number): void {
    for (const [id, { expiry, shards }] of this.entries) {
      const isOrphan = shards.some(({ index }) => {
        const [current] = this.catalog.resolve(index.name, {
          ignoreUnavailable: true,
          purpose: "upkeep",
        });
        return current?.index.uuid !== index.uuid;
      });
      if (isOrphan || expiry < now) this.close(id);
    }
  }

  private close(id: string): number {
    const unpin = this.entries.get(id)?.unpin ?? [];
    this.entries.delete(id);
    for (const release of unpin) release();
    return unpin.length;
  }
}

function checkedId(id: string): string {
  if (ID_FORM.test(id)) return id;
  throw illegalArgument("This is not a scroll id", {
    hint: "Copy the `_scroll_id` of the last answer.",
  });
}
