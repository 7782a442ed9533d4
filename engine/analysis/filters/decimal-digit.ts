import { type ComponentType, defineComponent } from "../component";
import { normalizing, type TokenFilter } from "../stages";

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits together, from zero up. */
function valueOf(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

export const digitFilter: TokenFilter = normalizing((term) =>
  term.replace(/(?!\d)\p{Nd}/gu, valueOf),
);

export const decimalDigit: ComponentType<TokenFilter> = defineComponent({
  help: "Changes the digits of every script to 0 to 9.",
  parameters: {},
  create: () => digitFilter,
});
