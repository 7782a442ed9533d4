// Java changes case one code point at a time, so no letter becomes two and none looks at its
// neighbours.

export function lowerCase(text: string): string {
  const lower = text.toLowerCase();
  if (lower === text || !/[İΣ]/.test(text)) return lower;
  return text.replaceAll("İ", "i").replaceAll("Σ", "σ").toLowerCase();
}

export function upperCase(text: string): string {
  const upper = text.toUpperCase();
  return upper.length === text.length ? upper : Array.from(text, upperCaseLetter).join("");
}

function upperCaseLetter(letter: string): string {
  const upper = letter.toUpperCase();
  if (upper.length === letter.length) return upper;
  // Greek letters with an iota below have a one-letter capital, eight or nine places on.
  const code = letter.charCodeAt(0);
  if (code >= 0x1f80 && code <= 0x1faf) return String.fromCharCode(code | 8);
  return "ᾳῃῳ".includes(letter) ? String.fromCharCode(code + 9) : letter;
}
