/** One subscriber commonly holds a whole /64, so IPv6 callers are told apart by that much. */
function callerOf(address: string): string {
  if (!address.includes(":") || address.includes(".")) return address;
  const [head, tail] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const zeros = Array<string>(8 - head.length - (tail?.length ?? 0)).fill("0");
  return [...head, ...zeros, ...(tail ?? [])].slice(0, 4).join(":");
}

/** Lets each address make `burst` requests at once, and `perSecond` from then on. */
export class RateLimit {
  /** When each caller's allowance will be whole again. The least recent caller comes first. */
  private readonly restoredAt: Map<string, number> = new Map();

  constructor(
    private readonly perSecond: number,
    private readonly burst: number,
  ) {}

  allows(address: string, now: number = performance.now()): boolean {
    for (const [caller, time] of this.restoredAt) {
      if (time > now) break;
      this.restoredAt.delete(caller);
    }
    const caller = callerOf(address);
    const interval = 1000 / this.perSecond;
    const restoredAt = Math.max(this.restoredAt.get(caller) ?? now, now) + interval;
    if (restoredAt - now > this.burst * interval) return false;
    this.restoredAt.delete(caller);
    this.restoredAt.set(caller, restoredAt);
    return true;
  }
}
