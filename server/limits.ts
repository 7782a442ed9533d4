export { MAX_BODY_BYTES } from "@/engine/api/body-size";

export const MEGABYTE: number = 1024 * 1024;

/** All the bodies that are arriving, waiting or running. */
export const MAX_BYTES_IN_FLIGHT: number = 256 * MEGABYTE;
/** As a real server's search queue. */
export const MAX_WAITING_REQUESTS: number = 1000;
export const DEFAULT_TIMEOUT_SECONDS: number = 60;
/** The default of `--memory` is this, or half of the machine's memory if that is less. */
export const DEFAULT_MEMORY_MEGABYTES: number = 4096;
export const MAX_CLUSTER_ANSWER_BYTES: number = 100 * MEGABYTE;

/** In a served docs folder. */
export const MAX_IMAGE_BYTES: number = 32 * MEGABYTE;

export const MAX_LINK_BYTES: number = 10 * MEGABYTE;
export const MAX_ALL_LINKS_BYTES: number = 1024 * MEGABYTE;

export const MAX_VISITOR_BODY_BYTES: number = MEGABYTE;
export const VISITOR_TIMEOUT_SECONDS: number = 5;
export const VISITOR_REQUESTS_PER_SECOND: number = 5;
export const VISITOR_BURST: number = 40;

export function inMegabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}
