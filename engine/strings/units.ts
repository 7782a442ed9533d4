export function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
  return units;
}

/** Above 0xffff it took two units. */
export function codePointAt(units: ArrayLike<number>, at: number, end: number): number {
  const unit = units[at];
  if ((unit & 0xfc00) !== 0xd800 || at + 1 >= end || (units[at + 1] & 0xfc00) !== 0xdc00)
    return unit;
  return 0x10000 + ((unit & 0x3ff) << 10) + (units[at + 1] & 0x3ff);
}
