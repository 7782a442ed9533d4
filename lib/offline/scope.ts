// TypeScript's own types for workers cannot share a program with those of the DOM.

interface LastingEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface FetchEvent extends LastingEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

interface ServiceWorkerScope {
  readonly registration: { readonly scope: string };
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ id: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
  addEventListener(
    type: "message",
    listener: (event: LastingEvent & { data: unknown }) => void,
  ): void;
  addEventListener(type: "install" | "activate", listener: (event: LastingEvent) => void): void;
}

export const scope: ServiceWorkerScope = self as unknown as ServiceWorkerScope;

/** The site's base path, with a slash at each end. */
export const BASE: string = new URL(scope.registration.scope).pathname;
