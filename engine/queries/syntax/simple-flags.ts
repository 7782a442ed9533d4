/** The operators of `simple_query_string`, with the numbers that Lucene gives them. */
export const SIMPLE_FLAGS = {
  ALL: -1,
  NONE: 0,
  AND: 1,
  NOT: 2,
  OR: 4,
  PREFIX: 8,
  PHRASE: 16,
  PRECEDENCE: 32,
  ESCAPE: 64,
  WHITESPACE: 128,
  FUZZY: 256,
  NEAR: 512,
  SLOP: 512,
} as const;
