/**
 * What `embed.js` on a host page and `/embed` in its frames say to each other. A host may have an
 * older script in its cache, so every message names the version of this protocol.
 */
export interface Versioned {
  readonly scorebook: 1;
}

/** A `<scorebook-cell>`: its text, and its attributes as they were written. */
export interface HostedCell {
  readonly source: string;
  /** An older script leaves it out. */
  readonly dialect?: string;
  readonly datasets: string;
  readonly variables: string;
  readonly strict: boolean;
}

export interface ToFrame {
  readonly kind: "show";
  /** The cells that the frame's own one sees, and then that one. */
  readonly cells: readonly HostedCell[];
  /** Its place among all the page's cells, from 1. An older script leaves it out. */
  readonly position?: number;
  /** The frame's own text before the reader changed it. */
  readonly original: string;
  readonly theme: string;
}

export type ToHost =
  | { readonly kind: "ready" }
  | { readonly kind: "size"; readonly height: number }
  | { readonly kind: "edit"; readonly source: string }
  /** This frame runs the worker that the others share, and should stay loaded. */
  | { readonly kind: "keep" };
