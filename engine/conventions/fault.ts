/** The kinds of fault that a request can meet. A dialect says what its server calls each. */
export const Fault = {
  // Reading a request
  brokenJson: "brokenJson",
  unfinishedJson: "unfinishedJson",
  oversizedJson: "oversizedJson",
  /** A key or a shape is wrong, where the server's parser is written by hand. */
  malformed: "malformed",
  /** The same, where it is driven by a table. */
  badMember: "badMember",
  /** A list where a query's shorthand takes one value. */
  listForValue: "listForValue",
  /** A missing body, or a text such as a date or a distance that cannot be read. */
  unreadable: "unreadable",
  unknownName: "unknownName",
  /** A value of the right shape that is not allowed. */
  badArgument: "badArgument",
  /** A request that lacks something, or holds two things that exclude each other. */
  invalidRequest: "invalidRequest",
  notANumber: "notANumber",
  numberTooLarge: "numberTooLarge",
  badDate: "badDate",
  impossibleDate: "impossibleDate",
  missingDateField: "missingDateField",
  unknownTimeZone: "unknownTimeZone",
  badPattern: "badPattern",
  patternTooComplex: "patternTooComplex",
  badUrl: "badUrl",
  noRoute: "noRoute",
  wrongMethod: "wrongMethod",
  bodyTooLarge: "bodyTooLarge",

  // Indices and documents
  missingIndex: "missingIndex",
  missingAlias: "missingAlias",
  /** A stored script or template. */
  missingResource: "missingResource",
  missingDocument: "missingDocument",
  missingSource: "missingSource",
  missingRouting: "missingRouting",
  missingIndexTemplate: "missingIndexTemplate",
  missingComponentTemplate: "missingComponentTemplate",
  badIndexTemplate: "badIndexTemplate",
  /** An index setting that the server does not have, in a template. */
  unknownTemplateSetting: "unknownTemplateSetting",
  closedIndex: "closedIndex",
  indexExists: "indexExists",
  badIndexName: "badIndexName",
  badAliasName: "badAliasName",
  badSettings: "badSettings",
  /** An index setting that the server does not have. */
  unknownSetting: "unknownSetting",
  /** One that only the server may set. */
  privateSetting: "privateSetting",
  badMapping: "badMapping",
  /** A document that its mapping cannot take. */
  badDocument: "badDocument",
  mappingConflict: "mappingConflict",
  /** In an object whose `dynamic` is `strict`. */
  unmappedField: "unmappedField",
  versionConflict: "versionConflict",
  blocked: "blocked",
  tooManyShards: "tooManyShards",
  /** By an ingest pipeline's `fail` processor. */
  refusedByPipeline: "refusedByPipeline",
  /** A processor's parameter of the right type that cannot be used. */
  unusableProcessor: "unusableProcessor",
  unmatchedDissect: "unmatchedDissect",

  // Searching
  /** A query that is well formed, but cannot run against this index. */
  unfitQuery: "unfitQuery",
  /** A bad value in a query, found before the query is built for a shard. */
  badQueryValue: "badQueryValue",
  /** An `indexed_shape` whose document has no such field. */
  missingShape: "missingShape",
  conflictingOptions: "conflictingOptions",
  /** `collapse` beside a `search_after` that it cannot follow. */
  unpageableCollapse: "unpageableCollapse",
  /** Wraps the faults of the shards. */
  searchFailed: "searchFailed",
  tooManyClauses: "tooManyClauses",
  tooManyBuckets: "tooManyBuckets",
  tooManyScrolls: "tooManyScrolls",
  missingScroll: "missingScroll",
  misplacedAggregation: "misplacedAggregation",
  aggregationFailed: "aggregationFailed",
  /** An `order` that names no sub-aggregation. */
  badOrderPath: "badOrderPath",
  /** A score function that has no value, or gives a bad one. */
  functionFailed: "functionFailed",
  cancelled: "cancelled",

  // Scripts and templates, and where the server itself trips
  scriptFailed: "scriptFailed",
  scriptPastLimit: "scriptPastLimit",
  badTemplate: "badTemplate",
  badCast: "badCast",
  badArithmetic: "badArithmetic",
  nullValue: "nullValue",
  outOfBounds: "outOfBounds",
  noElement: "noElement",
  changedInLoop: "changedInLoop",
  badState: "badState",
  unsuitableOperation: "unsuitableOperation",
  unexpected: "unexpected",

  // Scorebook's own
  unsupported: "unsupported",
  internal: "internal",
} as const;

export type Fault = keyof typeof Fault;
