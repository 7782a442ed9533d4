// Arabic, Persian and Sorani, whose rules are a few lines each.
import { letters, replacing, type Rewrite, steps } from "./rules";

const withoutMarks = replacing(/[\u0640\u064b-\u0652]/g, "");

/** Removes each ending in turn, where two letters remain. */
function withoutEach(endings: string): Rewrite {
  return steps(...endings.split(" ").map((ending) => `${ending.length + 1} ${ending}`));
}

export const normalizeArabic: Rewrite = steps(letters("آأإ>ا ى>ي ة>ه"), withoutMarks);

/** Larkey, Ballesteros and Connell's "light10". */
export const stemArabic: Rewrite = steps(
  replacing(/^(?:(?:[وبكف]?ال|لل)(?=..)|و(?=...))/s, ""),
  withoutEach("ها ان ات ون ين يه ية ه ة ي"),
);

export const normalizePersian: Rewrite = letters(
  "\u06cc\u06d2>\u064a \u06a9>\u0643 \u06c0\u06c1>\u0647 \u0654>",
);

export const stemPersian: Rewrite = withoutEach("ات ان ترين تر يي ي ها \u200c");

export const normalizeSorani: Rewrite = steps(
  replacing(/\u0647$/, "\u06d5"),
  letters("\u064a\u0649>\u06cc \u0643>\u06a9 \u0629>\u06d5 \u06be>\u0647 \u0692>\u0695"),
  withoutMarks,
  replacing(/(?!\u200c)\p{Cf}/gu, ""),
  replacing(/\u0647\u200c/g, "\u06d5"),
  replacing(/\u200c/g, ""),
  replacing(/^\u0631/, "\u0695"),
);

/** Postpositions, possessives, then articles and plurals. */
export const stemSorani: Rewrite = steps(
  "5 دا; 4 (?<=ن)ا; 6 ەوە",
  "6 مان یان تان",
  `6 ێکی; 7 یەکی; 5 ێک; 6 یەک ەکە; 5 کە; 7 ەکان; 6 کان; 7 یانی; 6 انی یان; 5 ان; 7 یانە; 6 انە;
  5 (?<=[اە])یە; 4 ە ی`,
);
