// What a claim reads from an answer.

export const hits = (answer) => answer.hits.hits;
export const ids = (answer) => hits(answer).map(({ _id }) => _id);
export const names = (answer) => hits(answer).map(({ _source }) => _source.title ?? _source.name);
export const scores = (answer) => hits(answer).map(({ _score }) => _score);
export const total = (answer) => answer.hits.total.value;
export const first = (answer) => names(answer)[0];
export const last = (answer) => names(answer).at(-1);
export const distinctScores = (answer) => [...new Set(scores(answer))];
export const errorType = (answer) => answer.error.root_cause[0].type;
/** The values in Elasticsearch 9, OpenSearch 3 and OpenSearch 2. */
export const varying = (elasticsearch, third, second) => (dialect) =>
  ({ "elasticsearch-9": elasticsearch, "opensearch-3": third, "opensearch-2": second })[dialect];
export const badValue = varying(
  "document_parsing_exception",
  "mapper_parsing_exception",
  "mapper_parsing_exception",
);

export const status = (answer) => answer.status;
