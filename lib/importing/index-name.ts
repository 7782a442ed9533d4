/** Short of a server's 255 bytes, to leave room for the suffix of a replacement. */
const MAX_NAME_BYTES = 230;

/** Why a server would refuse this name, or would read it as a pattern or a list. */
export function indexNameProblem(name: string): string | undefined {
  if (name === "") return "The index needs a name.";
  if (name !== name.toLowerCase()) return "An index's name is in lower case.";
  if (/[\s\\/*?"<>|,#:`%]/.test(name))
    return "An index's name has no space, and none of \\ / * ? \" < > | , # : ` %.";
  if (/^[-_+.]/.test(name)) return "An index's name does not begin with -, _, + or a dot.";
  if (new TextEncoder().encode(name).length > MAX_NAME_BYTES)
    return `An index's name has at most ${MAX_NAME_BYTES} bytes.`;
}

export function indexNameFor(fileName: string): string {
  const stem = fileName.replace(/(?:\.\w+)?(?:\.gz)?$/i, "");
  return (
    stem
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 50) ?? "data"
  );
}
