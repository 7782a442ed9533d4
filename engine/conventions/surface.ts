/** What a server accepts and how it shapes its answers, where no list of names can say it. */
export interface SurfaceQuirks {
  /** What the server writes into a new index's settings, beside its name, age and size. */
  readonly initialSettings: Readonly<Record<string, string>>;
  /** Defaults of index settings, where they are not those of the shared table. */
  readonly settingDefaults: Readonly<Record<string, number>>;
  /** Whether `store`, `boost` and the like are passed over on a field type that lacks them. */
  readonly toleratesStrayFieldParameters: boolean;
  /** Whether a change of aliases answers with `errors`, and then with each action's result. */
  readonly reportsAliasErrors: boolean;
  /** Whether a date field that is mapped by its first value gets a `print_format`, or a `locale`. */
  readonly printsDatesByOwnFormat: boolean;
  /** Faults that this server puts down to the request, with a 400, where others give a 5xx. */
  readonly requestFaults: ReadonlySet<string>;
  /** Whether a sort by a nested field without `nested` is refused, rather than finding no value. */
  readonly needsNestedSort: boolean;
  /** Whether `indices_boost` may be one object, as well as a list. */
  readonly takesBoostsAsObject: boolean;
  /** Whether names that no field has count towards the limit on `docvalue_fields`. */
  readonly countsUnmappedDocValueFields: boolean;
  /** Whether more than two edits count as two, rather than being refused. */
  readonly capsFuzziness: boolean;
  /** Whether the list of `terms` may hold objects and lists. */
  readonly takesObjectsAsTerms: boolean;
  /** The values of `execution_hint` in `cardinality`, if it checks them. */
  readonly cardinalityHints: readonly string[] | undefined;
  /** Whether `path_hierarchy` puts all its tokens at one position, as before Lucene 10. */
  readonly stacksPathTokens: boolean;
  /** Whether the German and Romanian stemmers and some stop lists are as Lucene 10 revised them. */
  readonly revisesLanguages: boolean;
  /** Whether a prefix in a `query_string` scores as a term does, on `search_as_you_type`. */
  readonly scoresTypedPrefixes: boolean;
  /** Whether all that is wrong in an update of a mapping, short of a conflict, is a bad mapping. */
  readonly wrapsMappingUpdates: boolean;
  /** Whether a multi-field may have multi-fields. */
  readonly chainsMultiFields: boolean;
  /** Whether a new field takes the type of its first value, so that `[1, 2.5]` is no conflict. */
  readonly mapsByFirstValue: boolean;
  /** Whether a built-in date format may be spelt as in `dateOptionalTime`. */
  readonly takesCamelCaseDates: boolean;
  /** Whether a dynamic template's conditions may be lists, or all absent. */
  readonly takesTemplateLists: boolean;
  /** The metadata fields in `_field_caps`: `s` if searchable, `a` if aggregatable, and then any type. */
  readonly metadataCapabilities: Readonly<Record<string, string>>;
  /** Whether `_field_caps` marks metadata and inference fields, and counts doc values as searchable. */
  readonly describesFieldsFully: boolean;
  /** Whether an exclusion in `filter_path` spares the objects and lists that were empty before. */
  readonly sparesEmptyMembers: boolean;
  /** What `_cluster/health` says beside the counts that all servers give. */
  readonly healthMembers: Readonly<Record<string, boolean | number>>;
  /** Whether the `docs` of `_stats` has their size. */
  readonly sizesDocuments: boolean;
  /** Whether a box's sides are rounded as points are, so that a point on one is inside. */
  readonly roundsBoxToGrid: boolean;
  /** Whether a date in a script has Joda's getters, or is a plain `ZonedDateTime`. */
  readonly hasJodaDates: boolean;
  /** Whether, without those, it still has `millis` and `dayOfWeekEnum`. */
  readonly hasDateShortcuts: boolean;
  /** Whether a script can read a document by `field('name')` and `$('name', fallback)`, or has `termFreq`. */
  readonly hasScriptFieldApi: boolean;
  /** Whether a script sees an `unsigned_long` as a `BigInteger`. */
  readonly readsUnsignedAsBig: boolean;
  /** Whether `~` is an operator in a `regexp` query whose `flags` do not name it. */
  readonly complementsByDefault: boolean;
  /** Whether a document that is got by its id shows `_ignored` without `stored_fields` naming it. */
  readonly getsIgnoredUnasked: boolean;
  /** Whether a search for nothing but an exact total says `terminated_early: false`. */
  readonly marksPlainCounts: boolean;
  /** Whether a body is refused by an API that takes none. */
  readonly refusesStrayBody: boolean;
  /** Whether a bulk that changed nothing still says `forced_refresh`. */
  readonly refreshesAfterNoops: boolean;
  /** Whether `-name` in a list of indices needs no wildcard before it, and no such index. */
  readonly excludesAnyName: boolean;
  /** Whether a `term` that a numeric field cannot hold is refused, or matches nothing. */
  readonly refusesTermsOutOfRange: boolean;
  /** Whether `MMMM` and `EEEE` print full English names, or the root locale's short ones. */
  readonly printsEnglishDates: boolean;
  /** Whether all that stops a document from being mapped, such as a limit, is a bad document. */
  readonly blamesDocument: boolean;
  /** Whether a simulated document has a `_version` unasked. */
  readonly versionsIngestedDocuments: boolean;
  /** Whether an ingest pipeline is stored with the times of its creation and last change. */
  readonly datesPipelines: boolean;
  /** Whether a document that a pipeline sends to another index meets its final pipeline twice. */
  readonly repeatsFinalPipeline: boolean;
  /** Whether a `date` processor's `timezone` wins over an offset in the text. */
  readonly overridesDateOffsets: boolean;
  /** Whether a `date` processor takes the last of its formats that fits, or the first. */
  readonly prefersLastDateFormat: boolean;
  /** Whether the doc values of a `binary` field end with base64's `=` signs. */
  readonly padsBinaryValues: boolean;
  /** Whether a version conflict that is passed over counts towards `max_docs`. */
  readonly countsConflictsAsDone: boolean;
  /** Whether a pipeline that an index's settings name cannot be deleted. */
  readonly keepsPipelinesInUse: boolean;
  /** Whether a date's or an address's `ignore_malformed` is printed when it is given as the default. */
  readonly printsGivenDefaults: boolean;
  /** For each feature or parameter that runs a model on the server: how to do without one. */
  readonly insteadOfModels: Readonly<Record<string, string>>;
  /** The shortest and longest list of decimals that dynamic mapping takes for a vector. */
  readonly dynamicVectorLengths: readonly [number, number];
  /** Whether a script's vector functions take a field's name, or `doc['name']`. */
  readonly namesVectorFields: boolean;
  /** Whether `knn_vector` is as from OpenSearch 3: rebuilt for `_source`, and with no `nmslib`. */
  readonly derivesVectors: boolean;
}
