const IMAGE_TYPES: ReadonlyMap<string, string> = new Map([
  ["png", "image/png"],
  ["jpg", "image/jpeg"],
  ["jpeg", "image/jpeg"],
  ["gif", "image/gif"],
  ["webp", "image/webp"],
  ["avif", "image/avif"],
  ["svg", "image/svg+xml"],
]);

/** The media type of an image that a served page may show, by its file's name. */
export function imageType(name: string): string | undefined {
  return IMAGE_TYPES.get(/\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "");
}
