// Seeded `_analyze` bodies, by the part of analysis that they exercise.
import fc from "fast-check";

const pick = fc.constantFrom;
const words = (list: string) => pick(...list.split(/\s+/));
const joined = (part, maxLength = 10) =>
  fc.array(part, { minLength: 1, maxLength, size: "max" }).map((parts) => parts.join(""));
const some = (part, maxLength = 3) => fc.array(part, { maxLength });
const flag = fc.boolean();
const size = (min, max) => fc.integer({ min, max });

/** A definition with each of its settings present or not. */
const definition = (type, settings = {}, requiredKeys = []) =>
  fc.record(
    { type: pick(...type.split(" ")), ...settings },
    { requiredKeys: ["type", ...requiredKeys] },
  );

const tricky = pick(
  ..."aZé1٣_.,:;'\"’#*- \nאב我々あアー한กั\u0301\u200d\u00ad\ufe0f\ufe0e\u20e3©ℹ❤İInΆΐς\u0307Σßǅᾀ１𐐀👩👍🏽🏴🇫🇷\u{e0067}\u{e007f}",
);
const anyCharacter = fc
  .oneof(size(0x20, 0x33ff), size(0xa000, 0xd7ff), size(0xf900, 0x1fa95))
  .map((code) => String.fromCodePoint(code));

const word =
  words(`the a of is quick Quick fox foxes Foxes running ponies new york city ny usa wi fi
  Wi-Fi PowerShot500 O'Neil's dog's l'avion 3-4-x --x-- j2se XMLParser Éclair straße ٣4 𐐀b & a/b/c`);
const prose = joined(
  fc.tuple(word, pick(" ", " ", " ", ", ", "-", "/", "  ", "")).map((pair) => pair.join("")),
  7,
);
const texts = fc.oneof(
  prose,
  prose,
  fc.array(fc.oneof(prose, pick("", " ")), { minLength: 1, maxLength: 3 }),
);

const markup = joined(
  pick(
    ...`<p>|</p>|<b>|</b >|<br/>|</br>|<a href="x>y" id='z'>|<img src=a />|< div >|<|>|&|&amp;|&amp|&nbsp;|&eacute;|&#233;|&#x1F600;|&#xD83D;&#xDE00;|&bogus;|<!-- c -->|<!--|<!DOCTYPE x>|<![CDATA[<b>]]>|<?x y?>|<script>a<b</script>|<style x>|</style>|<span|"|fox| |a`.split(
      "|",
    ),
  ),
);

const regex = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    words(
      String.raw`o e i x Q - . \d \w \W \s \S [a-f] [^aeiou] [\w&&[^o]] \p{L} \p{Upper} \P{Ll} \Q-\E é`,
    ),
    words(String.raw`^ $ \b \B (?<=\w) (?<![a-z]{1,2}) (?=\d) (?!o)`),
    fc
      .tuple(words("( ( (?: (?i: (?> (?="), tie("pattern"))
      .map(([open, inner]) => `${open}${inner})`),
  ),
  piece: fc
    .tuple(tie("atom"), pick("", "", "", "*", "+", "?", "+?", "*?", "{2}", "{1,2}", "++"))
    .map((pair) => pair.join("")),
  pattern: fc
    .array(joined(tie("piece"), 3), { minLength: 1, maxLength: 2 })
    .map((parts) => parts.join("|")),
})).pattern;

const flags = pick(
  "CASE_INSENSITIVE",
  "CASE_INSENSITIVE|UNICODE_CASE",
  "UNICODE_CHARACTER_CLASS",
  "MULTILINE|DOTALL",
);
const replacement = pick("", "_", "<$0>", "long\\$");
const characterKind = words("letter digit whitespace punctuation symbol");
const stopwords = fc.oneof(pick("_english_", "_none_", "fox, the"), some(word));
const grams = { min_gram: size(1, 3), max_gram: size(2, 4) };

const charFilter = fc.oneof(
  definition("html_strip"),
  definition(
    "mapping",
    {
      mappings: fc.subarray(["o => 00", "fox => ", "- => \\u0020", "qu=>k", "& => and", "f=>ph"], {
        minLength: 1,
      }),
    },
    ["mappings"],
  ),
  definition("pattern_replace", { pattern: words(String.raw`o+ \s (?<=i) [A-Z]\w`), replacement }, [
    "pattern",
  ]),
);

const tokenizer = fc.oneof(
  words(
    "standard whitespace letter lowercase keyword ngram edge_ngram pattern path_hierarchy char_group",
  ),
  definition("standard whitespace", { max_token_length: size(2, 6) }),
  definition("ngram edge_ngram", {
    ...grams,
    token_chars: some(fc.oneof(characterKind, pick("custom"))),
    custom_token_chars: pick("-'"),
  }),
  definition("char_group", {
    tokenize_on_chars: some(fc.oneof(characterKind, pick("-", "\\u006f"))),
    max_token_length: size(2, 6),
  }),
  definition("path_hierarchy", {
    delimiter: pick("-", " "),
    replacement: pick("|"),
    skip: size(0, 2),
    reverse: flag,
  }),
);

const phrase = pick(
  "fox",
  "foxes",
  "quick",
  "quick fox",
  "ny",
  "new york",
  "new york city",
  "the usa",
  "wi fi",
  "Fox",
);
const phrases = fc.array(phrase, { minLength: 1, maxLength: 3 }).map((list) => list.join(", "));
const rule = fc.oneof(
  phrases,
  fc.tuple(phrases, phrases).map((sides) => sides.join(" => ")),
);
const synonyms = definition(
  "synonym synonym_graph",
  { synonyms: fc.array(rule, { minLength: 1, maxLength: 4 }), expand: flag, lenient: flag },
  ["synonyms"],
);

const delimiter = definition("word_delimiter word_delimiter_graph", {
  ...Object.fromEntries(
    `generate_word_parts generate_number_parts catenate_words catenate_numbers catenate_all
    split_on_case_change split_on_numerics stem_english_possessive preserve_original adjust_offsets
    ignore_keywords`
      .split(/\s+/)
      .map((name) => [name, flag]),
  ),
  protected_words: some(word),
  type_table: fc.subarray(
    ["- => ALPHA", "3 => ALPHA", "x => DIGIT", "/ => ALPHANUM", "o => SUBWORD_DELIM"],
    { minLength: 1, maxLength: 2 },
  ),
});

const filter = fc.oneof(
  words("lowercase stop stop porter_stem keyword_repeat"),
  words(`apostrophe asciifolding decimal_digit edge_ngram elision fingerprint flatten_graph length
    ngram remove_duplicates reverse shingle snowball stemmer trim truncate unique uppercase
    word_delimiter word_delimiter_graph`),
  definition(
    "pattern_capture",
    {
      patterns: some(words(String.raw`(o+) (\w)(\w) ([A-Z]\w+)|(\d) (.*) (?=(\w{3}))`)),
      preserve_original: flag,
    },
    ["patterns"],
  ),
  definition("limit", { max_token_count: size(1, 4), consume_all_tokens: pick(true) }, [
    "consume_all_tokens",
  ]),
  definition("asciifolding", { preserve_original: flag }),
  definition("stop", { stopwords, ignore_case: flag, remove_trailing: flag }),
  definition("stemmer", { language: words("english porter2 minimal_english possessive_english") }),
  definition("stemmer_override", { rules: pick(["foxes, ponies => beast"]) }, ["rules"]),
  definition("keyword_marker", {
    keywords: some(word),
    keywords_pattern: pick(".*es"),
    ignore_case: flag,
  }),
  definition("ngram edge_ngram", {
    ...grams,
    preserve_original: flag,
    side: pick("front", "back"),
  }),
  definition("shingle", {
    min_shingle_size: size(2, 3),
    max_shingle_size: size(3, 4),
    output_unigrams: flag,
    output_unigrams_if_no_shingles: flag,
    token_separator: pick("", "+"),
    filler_token: pick("", "?"),
  }),
  definition("truncate length unique", {
    length: size(2, 5),
    min: size(0, 3),
    max: size(3, 6),
    only_on_same_position: flag,
  }),
  definition("keep keep_types elision", {
    keep_words: some(word),
    types: pick(["<NUM>", "word"]),
    mode: pick("exclude"),
    articles: pick(["o", "l"]),
    articles_case: flag,
  }),
  definition("fingerprint", { separator: pick("+"), max_output_size: size(5, 30) }),
  definition(
    "pattern_replace",
    { pattern: words(String.raw`o+ ^. [aeiou]`), replacement, all: flag },
    ["pattern"],
  ),
  synonyms,
  delimiter,
);

const body = (members) => fc.record(members, { noNullPrototype: true });

export const RANDOM_REQUESTS = {
  "word breaks": body({
    text: joined(tricky, 14),
    tokenizer: fc.oneof(pick("standard"), definition("standard", { max_token_length: size(2, 5) })),
  }),
  "all of Unicode": body({
    text: joined(fc.oneof(anyCharacter, anyCharacter, pick("a", "1", " ")), 60),
    tokenizer: pick("standard"),
  }),
  "letter case": body({
    text: joined(tricky, 14),
    tokenizer: pick("keyword"),
    filter: some(
      fc.oneof(
        words("lowercase uppercase asciifolding reverse"),
        definition("lowercase", { language: words("greek irish turkish") }),
      ),
    ),
  }),
  analyzers: body({
    text: texts,
    explain: flag,
    analyzer: words("standard simple whitespace stop keyword pattern fingerprint english"),
  }),
  tokenizers: body({ text: texts, tokenizer, char_filter: some(charFilter, 2) }),
  HTML: body({
    text: markup,
    tokenizer: pick("keyword", "whitespace"),
    char_filter: fc.tuple(definition("html_strip", { escaped_tags: some(words("b p br script")) })),
  }),
  patterns: body({
    text: prose,
    tokenizer: definition("pattern", { pattern: regex, flags, group: size(-1, 1) }, ["pattern"]),
  }),
  synonyms: body({
    text: joined(
      fc.oneof(phrase, word).map((each) => `${each} `),
      5,
    ),
    tokenizer: pick("standard"),
    filter: fc
      .tuple(
        some(words("lowercase stop porter_stem"), 1),
        synonyms,
        some(words("flatten_graph stop"), 2),
      )
      .map((stages) => stages.flat()),
  }),
  "word delimiters": body({
    text: prose,
    tokenizer: pick("whitespace", "keyword"),
    filter: fc
      .tuple(some(words("stop porter_stem"), 1), delimiter, some(pick("flatten_graph"), 1))
      .map((stages) => stages.flat()),
  }),
  chains: body({
    text: texts,
    explain: flag,
    tokenizer: pick("standard", "whitespace"),
    char_filter: some(charFilter, 1),
    filter: some(filter),
  }),
  normalizers: body({ text: texts, char_filter: some(charFilter, 1), filter: fc.tuple(filter) }),
};
