/**
 * A collection small enough to score on paper. On `text`, "tea" finds b, c, a (shortest first)
 * and "coffee" finds d. With the title too, a rises to the top.
 */
const DOCUMENTS = [
  ["a", "Tea", "a long note on how to brew one good cup of tea"],
  ["b", "Cakes", "tea cakes"],
  ["c", "Towels", "tea towels dry cups"],
  ["d", "Coffee", "grind coffee beans"],
  ["e", "Espresso", "short & strong shot"],
];

export const PANTRY = {
  "pantry.trec": DOCUMENTS.map(
    ([id, title, text]) =>
      `<DOC>\n<DOCNO> ${id} </DOCNO>\n<TITLE>${title}</TITLE>\n<TEXT>${text}</TEXT>\n</DOC>\n`,
  ).join(""),
  "topics.txt":
    "<top>\n<num> Number: 001\n<title> tea\n<desc> Description:\nHow to\nbrew it.\n</top>\n" +
    "<top>\n<num> Number: 002\n<title>\ncoffee\n</top>\n",
  "qrels.txt": "1 0 a 3\n1 0 b 1\n2 0 d 2\n2 0 e 3\n",
};

export const ON_TEXT = '{"query":{"match":{"text":"{{query}}"}}}';
