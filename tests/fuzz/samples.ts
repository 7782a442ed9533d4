// Well-formed inputs, from which the fuzzer's mutations start.
import { readdirSync, readFileSync } from "node:fs";
import { zipSync } from "fflate";

const lines = (text) => text.trim().split(/\n\s*/);

export const LESSONS = readdirSync("content/lessons", { recursive: true, encoding: "utf8" })
  .filter((name) => /\d\d-[\w-]+\.md$/.test(name))
  .sort()
  .map((name) => readFileSync(`content/lessons/${name}`, "utf8"));

export const QUERY_STRINGS = lines(String.raw`
  title:(light OR "running shoes"~2)^2 AND NOT brand:a* -tags:sale
  price:[10 TO 99.5} added:>=2024-01-01 stock:<3 _exists_:maker.*
  +jack?t~1 /wa[rt]+(er|m){1,2}/ t\*le:\(a\) *:* && !tent || wool^0.5
  "warm winter"~3 + (rain | -trail*) bag~2`);

export const DATE_MATH = lines(`
  now-1d/d
  now+1M-2w/y
  2024-02-29T23:59:59.999+05:30||+1y/M
  2024-03-31||-1H+30m/w
  1711843200000`);

export const DATE_FORMATS = lines(`
  strict_date_optional_time||epoch_millis
  yyyy-MM-dd['T'HH:mm[:ss.SSS]XXX]
  EEE, d MMM uuuu h:mm a z||basic_week_date
  YYYY-'W'ww-e||epoch_second`);

export const PATTERNS = lines(String.raw`
  (li|ni)ght[a-z]{0,3}.*
  ~(a+)&[^b-d]?@|#|<1-42>"x"
  \d+\.\w*\S
  (?i)(?<word>\p{L}+?)(?=\s|$)\1[\w&&[^_]]\b
  w*t?r\*`);

export const SCRIPTS = lines(String.raw`
  doc['price'].size() == 0 ? 0 : Math.log(2 + doc['price'].value) * params.n
  int f(int n) { return n < 2 ? 1 : n * f(n - 1) } long s = 0L; for (int i = 0; i < 5; ++i) { s += f(i) << 2 } return s
  def m = ['a': [1, 2.5f], 'b': null]; for (e in m.entrySet()) { m[e.getKey()] = e.getValue()?.size() ?: -1 } m
  String s = params.s.substring(1, 3).toUpperCase() + (char) 65; s.splitOnToken('A')[0].indexOf("x", 1)
  doc['added'].value.plusDays(3).withZoneSameInstant(ZoneId.of('Europe/Paris')).getDayOfWeekEnum().toString()
  params.list.stream().filter(x -> x > 1).map(x -> x % 2).sorted().collect(Collectors.toList())
  int[] a = new int[3]; try { a[4] = Integer.parseInt('7') } catch (Exception e) { a[-1]++ } a instanceof List
  List l = new ArrayList(params.list); l.sort((a, b) -> b - a); l.add(0, params._source.brand); l.subList(0, 2)
  ZonedDateTime.parse('2024-01-01T00:00:00Z').toInstant().toEpochMilli() / Instant.ofEpochMilli(86400000L).getEpochSecond()
  def b = new StringBuilder(); do { b.append(1.5e3) } while (b.length() < 9); String.join('-', [b.toString()]).charAt(2)`);

export const TEMPLATES = lines(`
  {"query":{"terms":{"tags":{{#toJson}}list{{/toJson}}}},"size":{{n}}{{^n}}1{{/n}}}
  {"query":{"match":{"title":"{{#join delimiter=' '}}list{{/join delimiter=' '}} {{{s}}}{{#url}}{{list.0}}{{/url}}"}}}
  {{=<% %>=}}{"_source":[<%#list%>"<%.%>",<%/list%>"a"]<%! note %>}`);

export const OLD_SEARCHES = lines(`
  {"query":{"filtered":{"query":{"match":{"title":{"query":"a","type":"phrase"}}},"filter":{"and":[{"missing":{"field":"tags"}},{"not":{"term":{"brand":"a","_cache":true}}}]},"strategy":"leap_frog"}}}
  {"filter":{"or":{"filters":[{"numeric_range":{"price":{"from":1,"to":9}}},{"query":{"text":{"title":"a"}}},{"fquery":{"query":{"field":{"title":"a"}}}}]}},"fields":["brand"]}
  {"facets":{"a":{"terms":{"field":"brand","size":3,"order":"term"},"facet_filter":{"in":{"tags":["a"],"execution":"and"}}},"b":{"statistical":{"field":"price"}},"c":{"range":{"field":"price","ranges":[{"to":5}]},"global":true},"d":{"date_histogram":{"field":"added","interval":"month"}},"e":{"histogram":{"field":"price","interval":50}},"f":{"terms_stats":{"key_field":"brand","value_field":"price"}},"g":{"query":{"match_all":{}}}}}
  {"query":{"bool":{"should":[{"custom_score":{"query":{"match_all":{}},"script":"_score * 2"}},{"custom_boost_factor":{"query":{"ids":{"type":"a","values":["1"]}},"boost_factor":2}},{"constant_score":{"query":{"mlt":{"like_text":"a"}}}},{"script":{"script":{"inline":"true"}}}],"minimum_number_should_match":1,"disable_coord":true}},"aggs":{"a":{"terms":{"field":"brand","size":0,"order":{"_term":"asc"}}}}}`);

export const CURL_COMMANDS = [
  `$ curl -XPUT "localhost:9200/a/_doc/1?pretty" -H 'Content-Type: application/json' \\\n -u a:b -d'{"a":"it'\\''s"}'`,
  `curl -sG http://localhost:9200/_search --data-urlencode "q=a b" | jq . && curl -I $URL/a # look`,
  `curl --request POST --url=https://localhost/_bulk --data-binary @- <<'EOF'\n{"index":{}}\n{"a":1}\nEOF`,
  `curl localhost:9200/_search --json $'{"a":"\\x41\\u00e9\\n"}'`,
];

export const PAGES = [
  "= Title\n\n[source,console]\n----\nGET /a/_search <1>\n{}\n----\n// TEST[continued]\n<1> A <<b,link>>.\n\n[NOTE]\n====\n|===\n|a |b\n|===\n====\n",
  '---\ntitle: A\n---\n```json\nPUT /a\n{"a": ...}\n```\n{% include copy-curl.html %}\n\n```console-result\n{"a": [1, ...], "b": $body.b}\n```\n',
];

export const JUDGMENT_FILES = [
  "1 0 d1 2\n1 0 d2 0\n2 Q0 d1 1\n",
  "1 Q0 d1 1 2.5 run\n1 Q0 d2 2 1.5 run\n",
  "<top>\n<num> Number: 1\n<title> rain\n<desc> Description:\nwet\n</top>\n",
  "<DOC>\n<DOCNO> d1 </DOCNO>\n<TEXT>rain &amp; sun</TEXT>\n</DOC>\n",
  "query-id\tcorpus-id\tscore\n1\td1\t2\n",
  'query,docid,rating\n"rain, hail",d1,3\nsun,d2,\n',
  '{"_id":"d1","title":"a","text":"rain"}\n{"_id":"d2","text":"sun","metadata":{}}\n',
  '{"queries":[{"query_text":"rain","ratings":[{"doc_id":"d1","rating":2}]}]}',
  '{"requests":[{"id":"1","request":{"query":{"match":{"t":"rain"}}},"ratings":[{"_index":"a","_id":"d1","rating":1}]}],"metric":{"dcg":{}}}',
  "2 qid:1 1:0.5 # d1 rain\n",
];

export const DATA_FILES = [
  'id,name,zip,price,day\r\n1,"Ann\n""A""",01234,1.5,2024-01-31\r\n2,Bo,99999,,13/04/2024\r\n',
  "sep=;\nReport\n\na.b;a;n\nx;y;1.234,5\n",
  "a\tb\ntrue\t9007199254740993\n",
  '[{"a":{"b":[1,2.0]},"d":"Jan 5 2024"},{"a":null,"":1}]',
  '{"index":{"_id":"1"}}\n{"a":1}\n{"create":{}}\n{"a":"x"}\n',
  '{"hits":{"hits":[{"_id":"1","_source":{"a":1}}]}}',
];

export const WORKBOOK = {
  "xl/workbook.xml":
    '<workbook><workbookPr date1904="0"/><sheets><sheet name="A" r:id="r1"/></sheets></workbook>',
  "xl/_rels/workbook.xml.rels":
    '<Relationships><Relationship Id="r1" Target="worksheets/sheet1.xml"/></Relationships>',
  "xl/sharedStrings.xml": "<sst><si><t>name</t></si><si><r><t>day</t></r></si></sst>",
  "xl/styles.xml":
    '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  "xl/worksheets/sheet1.xml":
    '<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row><row r="2"><c r="A2" t="b"><v>1</v></c><c r="B2" s="1"><v>45000.5</v></c></row></sheetData></worksheet>',
};

export const bytesOf = (text) => new TextEncoder().encode(text);

export function zipped(files) {
  const entries = Object.entries(files).map(([name, text]) => [name, bytesOf(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: "2020-01-01" });
}
