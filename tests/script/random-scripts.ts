// Seeded Painless expressions over every kind of number, typed and not.
import fc from "fast-check";

export const SCRIPT_PARAMS = { i: 3, l: 5_000_000_000, d: 1.5, s: "hey" };

const pick = (list: string) => fc.constantFrom(...list.split(" "));
const joined = (...parts) => fc.tuple(...parts).map((texts) => `(${texts.join(" ")})`);

const leaf = pick(
  `0 7 -13 2147483647 5L 9007199254740993L 0.1f 3f 2.5 1e20 -0.0 params.i params.l params.d b c f x`,
);

const { number } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    leaf,
    joined(tie("number"), pick("+ - * / % + * & ^ << >>>"), tie("number")),
    joined(pick("- ~ (int) (long) (float) (double) (byte) (def)"), tie("number")),
    joined(
      tie("number"),
      pick("< >= == !="),
      tie("number"),
      pick("?"),
      tie("number"),
      pick(":"),
      tie("number"),
    ),
    joined(
      pick("Math.abs( Math.round( Math.sqrt( Math.rint( Math.floor("),
      tie("number"),
      pick(")"),
    ),
  ),
}));

export const randomScript = fc
  .tuple(pick("b c f x"), pick("+= *= -= /="), number, number)
  .map(
    ([name, operator, change, result]) =>
      `byte b = 100; long c = -300; float f = 0.3f; def x = 11; ${name} ${operator} ${change}; ` +
      `return '' + ${name} + ' ' + ${result}`,
  );
