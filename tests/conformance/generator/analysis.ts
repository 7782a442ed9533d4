// Language analyzers and rarer filters, the variants of `text`, and term vectors.
import { printJson } from "../case-file";
import { integer, many, maybe, pick, random, skewed } from "./random";

const SENTENCES = {
  arabic: "والكتابات في المدرسة إلى المعلمين ١٢",
  armenian: "աշակերտները և դպրոցներում",
  basque: "ikasleak eta etxeetan",
  bengali: "ছাত্রদের এই বইগুলো পড়িয়াছে",
  brazilian: "as crianças brincavam alegremente nas organizações",
  bulgarian: "учениците на градовете и театърът",
  catalan: "l'escola dels estudiants catalanes",
  cjk: "東京タワーは ｼｰｻｲﾄﾞ 한국어 Ｔｅｓｔ",
  czech: "studenti a jejich učitelům městech",
  danish: "eleverne og skolernes bøger",
  dutch: "de kinderen fiets ei lichamelijke",
  estonian: "õpilased ja koolides joovad raamatutega",
  finnish: "opiskelijat ja kouluissakin taloihin",
  french: "L'avion des chevaux égoïstes rapidement administratrice chanteuses",
  german: "die Häuser der Schülerinnen Straße Mueller System ergebenen",
  greek: "Οι μαθητές στα σχολεία αγαπούσαμε γεγονότα",
  hindi: "लड़कियाँ और किताबों पढ़ेंगे",
  hungarian: "a diákoknak házakban könyveitek",
  indonesian: "dan membacakan bukunya pelajaran menyapu",
  irish: "b'fhearr na nAthair scoileanna",
  italian: "dell'arte le ragazze bianchi",
  latvian: "un skolēniem grāmatās lāčiem",
  lithuanian: "ir mokiniams knygose",
  norwegian: "og elevenes hemmeligheter bilane",
  persian: "کتاب‌ها و دانشجویان بهترین",
  portuguese: "os corações papéis meninas rapidamente",
  romanian: "și studenții cărţilor frumoase",
  russian: "и студентами ёлки красивого",
  sorani: "پیاوەکان و کتێبێکی",
  spanish: "los niños luces franceses corriendo",
  swedish: "och flickornas religiöst sitt",
  turkish: "İstanbul'da ve KITAPLARI öğrenciler",
};

const STEMMERS = `light_english plural_english light_finnish light_french minimal_french german2
  light_german minimal_german light_hungarian light_italian light_norwegian minimal_norwegian
  light_nynorsk minimal_nynorsk light_portuguese minimal_portuguese light_russian light_spanish
  light_swedish`.split(/\s+/);

const WORDS = `the quick brown fox foxes quiet bread of a lazy dog dogs jumped boxes utilities
  internationalization Quick 42`.split(/\s+/);
const prose = (most = 7) => many(1, most, () => skewed(WORDS)).join(" ");
const typed = () => prose(4).slice(0, pick([undefined, -1, -2])) || "q";

const FILTERS = [
  "kstem",
  "german_stem",
  "german_normalization",
  "scandinavian_folding",
  "scandinavian_normalization",
  "serbian_normalization",
  "type_as_payload",
  { type: "cjk_bigram", output_unigrams: true },
  { type: "common_grams", common_words: "_english_" },
  { type: "common_grams", common_words: ["the", "of"], query_mode: true },
  { type: "concatenate_graph", token_separator: "+" },
  { type: "delimited_payload", delimiter: "4", encoding: "int" },
  { type: "dictionary_decompounder", word_list: ["inter", "nation", "national", "box"] },
  { type: "min_hash", bucket_count: 2, hash_set_size: 2, hash_count: 2 },
  { type: "multiplexer", filters: ["uppercase", "lowercase, porter_stem"] },
];
const TOKENIZERS = [
  "classic",
  "uax_url_email",
  { type: "simple_pattern", pattern: "[a-z]{2,4}" },
  { type: "simple_pattern_split", pattern: "[ .]" },
];
const ADDRESSES =
  "U.S.A. AT&T O'Reilly's a.b@example.org wi-fi X-15 https://example.com/a?b=1 example.net";

const post = (path, body) => ({ method: "POST", path, body: printJson(body) });

function analysis() {
  const [language, text] = pick(Object.entries(SENTENCES));
  const stemmer = pick(STEMMERS);
  const own = SENTENCES[/[a-z]+(?=2?$)/.exec(stemmer)[0]] ?? `${prose()} ${SENTENCES.norwegian}`;
  return post(
    "/_analyze",
    pick([
      { analyzer: language, text, explain: random() < 0.3 },
      { tokenizer: "standard", filter: [{ type: "stemmer", language: stemmer }], text: own },
      { tokenizer: "standard", filter: [pick(FILTERS)], text: `${prose()} ${text}` },
      {
        tokenizer: pick(TOKENIZERS),
        text: many(1, 5, () => pick(ADDRESSES.split(" "))).join(pick([" ", ", "])),
      },
    ]),
  );
}

function search(fields) {
  const field = pick(fields);
  const query = pick([
    { match: { [field]: prose(3) } },
    { match_phrase: { [field]: { query: prose(4), slop: maybe(0.2, 1) } } },
    { match_phrase_prefix: { [field]: { query: typed(), slop: maybe(0.2, 1) } } },
    { match_bool_prefix: { [field]: typed() } },
    { prefix: { [field]: typed() } },
    {
      multi_match: {
        query: typed(),
        type: pick(["bool_prefix", "phrase"]),
        fields: [field, `${field}.*gram`],
      },
    },
    {
      query_string: { query: `"${prose(2)}" ${skewed(WORDS).slice(0, 3)}*`, default_field: field },
    },
  ]);
  const highlight = maybe(0.15, { fields: { [field]: {} } });
  return post("/texts/_search", { _source: false, size: 4, query, highlight });
}

function counting() {
  const query = { range: { "plain.count": { gte: integer(1, 7) } } };
  return post("/texts/_search", {
    _source: false,
    size: 3,
    query,
    fields: ["plain.*"],
    aggs: { words: { sum: { field: "plain.words" } } },
  });
}

function termVectors() {
  const options = {
    fields: maybe(
      0.8,
      many(1, 2, () => pick(["plain", "vectors", "tag", "p*n"])),
    ),
    term_statistics: random() < 0.5,
    field_statistics: maybe(0.2, false),
    offsets: maybe(0.3, false),
    positions: maybe(0.3, false),
    filter: maybe(0.3, { max_num_terms: integer(1, 4), min_word_length: integer(0, 4) }),
  };
  // The real server filters a term that its shard lacks by another term's statistics.
  const unfiltered = {
    ...options,
    filter: undefined,
    per_field_analyzer: maybe(0.3, { plain: "keyword" }),
  };
  const id = () => String(integer(1, 45));
  return pick([
    post(`/texts/_termvectors/${id()}`, options),
    post("/texts/_termvectors", {
      ...unfiltered,
      doc: { plain: `${prose()} unseen`, vectors: prose() },
    }),
    post("/texts/_mtermvectors", { ids: [id(), id()], parameters: options }),
  ]);
}

export function analysisCases(count, hasModules) {
  const counter = (more) => ({ type: "token_count", analyzer: "stop", ...more });
  const inModules = {
    plain: {
      type: "text",
      fields: { count: counter({}), words: counter({ enable_position_increments: false }) },
    },
    typing: { type: "search_as_you_type" },
    stopped: { type: "search_as_you_type", analyzer: "stop", max_shingle_size: 2 },
    light: { type: "match_only_text" },
  };
  const properties = {
    plain: { type: "text" },
    tag: { type: "keyword" },
    vectors: { type: "text", term_vector: "with_positions" },
    prefixed: { type: "text", index_prefixes: { min_chars: 1, max_chars: 4 } },
    paired: { type: "text", analyzer: "stop", index_phrases: true, index_prefixes: {} },
    ...(hasModules && inModules),
  };
  const fields = [
    "prefixed",
    "paired",
    ...(hasModules ? ["typing", "typing._2gram", "stopped", "light"] : []),
  ];
  const documents = many(40, 40, (_, at) => {
    const values = Object.keys(properties).map((name) => [
      name,
      random() < 0.2 ? [prose(), prose(2)] : prose(),
    ]);
    return `{"index":{"_id":"${at + 1}"}}\n${printJson(Object.fromEntries(values))}\n`;
  });
  const requests = [
    () => search(fields),
    () => search(fields),
    termVectors,
    ...(hasModules ? [analysis, () => pick([analysis, counting])()] : []),
  ];
  const steps = [
    { method: "PUT", path: "/texts", body: printJson({ mappings: { properties } }) },
    { method: "GET", path: "/texts/_mapping" },
    { method: "POST", path: "/texts/_bulk", body: documents.join("") },
    ...many(count, count, () => pick(requests)()),
  ];
  return [{ name: "generated/analysis", steps }];
}
