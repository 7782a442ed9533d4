/** Where this site is served, with any base path and no final slash. */
export function siteAddress(): string {
  // A sandboxed frame has no origin of its own, but its address still names one.
  return new URL(location.href).origin + (process.env.NEXT_PUBLIC_BASE_PATH ?? "");
}
