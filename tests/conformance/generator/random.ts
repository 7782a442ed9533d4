let state = 0;

export function seed(value: number) {
  state = value;
}

export function random() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
}
export const integer = (low, high) => low + Math.floor(random() * (high - low + 1));
export const pick = (items) => items[integer(0, items.length - 1)];
export const skewed = (items) => items[Math.floor(items.length * random() ** 2.5)];
export const many = (low, high, make) => Array.from({ length: integer(low, high) }, make);
export const maybe = (chance, value) => (random() < chance ? value : undefined);
