import { useSyncExternalStore } from "react";

/** A map that tells its listeners of each change at once. */
export class ObservableMap<Value> {
  private readonly values: Map<string, Value> = new Map();
  private readonly listeners: Set<() => void> = new Set();

  readonly subscribe: (listener: () => void) => () => void = (listener) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  keys(): string[] {
    return [...this.values.keys()];
  }

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  /** `undefined` removes the entry. */
  set(key: string, value: Value | undefined): void {
    if (value === this.get(key)) return;
    if (value === undefined) this.values.delete(key);
    else this.values.set(key, value);
    for (const listener of this.listeners) listener();
  }
}

/** One entry. The component renders again only when that entry changes. */
export function useEntry<Value>(map: ObservableMap<Value>, key: string): Value | undefined {
  const read = (): Value | undefined => map.get(key);
  return useSyncExternalStore(map.subscribe, read, read);
}
