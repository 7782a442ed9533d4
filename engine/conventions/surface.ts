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
  /** Whether a date field that is mapped by its first value gets a `print_format`. */
  readonly printsDatesByOwnFormat: boolean;
}
