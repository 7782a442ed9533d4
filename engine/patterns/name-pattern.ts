/** Whether a name fits a pattern in which `*` stands for any run of characters, dots included. */
export function fitsPattern(pattern: string, name: string): boolean {
  if (!pattern.includes("*")) return pattern === name;
  const pieces = pattern.split("*");
  const last = pieces[pieces.length - 1];
  if (!name.startsWith(pieces[0])) return false;
  let offset = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    const found = name.indexOf(piece, offset);
    if (found < 0) return false;
    offset = found + piece.length;
  }
  return name.length - last.length >= offset && name.endsWith(last);
}

/** Whether some name that begins with `prefix` fits the pattern. */
export function mayFitPattern(pattern: string, prefix: string): boolean {
  const star = pattern.indexOf("*");
  return pattern.startsWith(prefix) || (star >= 0 && prefix.startsWith(pattern.slice(0, star)));
}
