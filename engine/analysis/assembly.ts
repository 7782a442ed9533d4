import { didYouMean, EngineError, Fault, illegalArgument } from "../errors";
import { type Json, JsonObject } from "../json";
import type { AnalysisLimits, IndexAnalysis } from "./analyzer";
import { customAnalyzer, type Recipe, type Reference } from "./custom-analyzer";
import type {
  AnalysisComponents,
  BuildContext,
  ComponentType,
  FilterSource,
  FindFilters,
} from "./component";
import { Pipeline, type PipelineOptions } from "./pipeline";
import type { Registry } from "../parameters";
import type { Chain, CharFilter, Named, TokenFilter, Tokenizer } from "./stages";
import { keywordTokenizer, lowercaseFilter } from "./standard";

/** The most character filters and token filters in one analyzer. */
export const MAX_ANALYZER_STAGES: number = 100;

const DEFAULT_LIMITS: AnalysisLimits = { maxNgramDiff: 1, maxShingleDiff: 3 };

/** Builds analyzers from an index's definitions and the built-in components. */
export class Assembly implements IndexAnalysis {
  private readonly charFilters: Map<string, CharFilter>;
  private readonly tokenizers: Map<string, Tokenizer>;
  private readonly filters: Map<string, FilterSource>;
  private readonly analyzers: Map<string, Pipeline> = new Map();
  private readonly normalizers: Map<string, Pipeline> = new Map([
    ["lowercase", Pipeline.of(keywordTokenizer, lowercaseFilter).named("lowercase")],
  ]);

  /** Without `limits` it belongs to no index, as for a bare `_analyze`. */
  constructor(
    private readonly components: AnalysisComponents,
    settings?: JsonObject,
    private readonly limits?: AnalysisLimits,
  ) {
    this.charFilters = this.defineAll(this.components.char_filter, settings?.get("char_filter"));
    this.tokenizers = this.defineAll(this.components.tokenizer, settings?.get("tokenizer"));
    this.filters = this.defineAll(this.components.filter, settings?.get("filter"));
    forEachDefinition(settings?.get("analyzer"), (name, definition) =>
      this.analyzers.set(name, this.defineAnalyzer(name, definition).named(name)),
    );
    forEachDefinition(settings?.get("normalizer"), (name, definition) =>
      this.normalizers.set(name, this.defineNormalizer(name, definition).named(name)),
    );
  }

  analyzer(name: string): Pipeline | undefined {
    if (!this.analyzers.has(name)) {
      const type = this.components.analyzer.find(name);
      if (type)
        this.analyzers.set(name, type.create(new JsonObject(), this.context(name)).named(name));
    }
    return this.analyzers.get(name);
  }

  normalizer(name: string): Pipeline | undefined {
    return this.normalizers.get(name);
  }

  /** Every name that `analyzer` knows. */
  analyzerNames(): string[] {
    return [...this.analyzers.keys(), ...this.components.analyzer.names];
  }

  build(recipe: Recipe, options: PipelineOptions = {}): Pipeline {
    if (recipe.charFilters.length + recipe.filters.length > MAX_ANALYZER_STAGES) {
      throw tooManyStages();
    }
    const usesPresets = !(recipe.isOnTheSpot && this.limits);
    const tokenizer = this.resolve(
      this.components.tokenizer,
      this.tokenizers,
      recipe.tokenizer ?? "keyword",
      usesPresets,
    );
    const charFilters = recipe.charFilters.map((reference) =>
      this.resolve(this.components.char_filter, this.charFilters, reference, usesPresets),
    );
    const start = { charFilters, tokenizer, filters: [] };
    const filters = this.filtersAfter(start, recipe.filters, usesPresets, { count: 0 });
    if (recipe.tokenizer === undefined) {
      refuseInNormalizer(filters.find(({ stage }) => !stage.normalize));
    }
    return new Pipeline({ charFilters, tokenizer, filters }, { ...options, isCustom: true });
  }

  /** `made` counts those inside other filters too, which stops one that names itself. */
  private filtersAfter(
    start: Chain,
    references: readonly Reference[],
    usesPresets: boolean,
    made: { count: number },
  ): Named<TokenFilter>[] {
    const filters: Named<TokenFilter>[] = [];
    for (const reference of references) {
      if (++made.count > MAX_ANALYZER_STAGES) throw tooManyStages();
      const { name, stage } = this.resolve(
        this.components.filter,
        this.filters,
        reference,
        usesPresets,
      );
      const before = { ...start, filters: [...start.filters, ...filters] };
      const find: FindFilters = (names) =>
        this.filtersAfter(before, names, usesPresets, made).map((each) => each.stage);
      filters.push({ name, stage: typeof stage === "function" ? stage(before, find) : stage });
    }
    return filters;
  }

  private defineAnalyzer(name: string, definition: JsonObject): Pipeline {
    if (name.startsWith("_") || name === "default_index") {
      throw illegalArgument(`An analyzer cannot be named [${name}]`);
    }
    if ((definition.get("type") ?? "custom") !== "custom") {
      return this.define(this.components.analyzer, name, definition);
    }
    const { recipe, options } = customAnalyzer.create(definition, this.context(name));
    if (recipe.tokenizer !== undefined) return this.build(recipe, options);
    throw illegalArgument(`The analyzer [${name}] needs a [tokenizer], or a built-in [type]`);
  }

  private defineNormalizer(name: string, definition: JsonObject): Pipeline {
    const type = definition.get("type") ?? "custom";
    if (type === "lowercase") return Pipeline.of(keywordTokenizer, lowercaseFilter);
    if (type !== "custom") throw illegalArgument(`There is no type of normalizer named [${type}]`);
    const { recipe } = customAnalyzer.create(definition, this.context(name));
    if (recipe.tokenizer !== undefined) {
      throw illegalArgument(`The normalizer [${name}] cannot have a [tokenizer]`);
    }
    const normalizer = this.build(recipe);
    refuseInNormalizer(normalizer.chain.charFilters.find(({ stage }) => stage.needsWholeText));
    return normalizer;
  }

  private defineAll<Stage>(
    registry: Registry<ComponentType<Stage>>,
    group: Json | undefined,
  ): Map<string, Stage> {
    const stages = new Map<string, Stage>();
    forEachDefinition(group, (name, definition) =>
      stages.set(name, this.define(registry, name, definition)),
    );
    return stages;
  }

  private define<Stage>(
    registry: Registry<ComponentType<Stage>>,
    name: string,
    definition: JsonObject,
  ): Stage {
    const typeName = definition.get("type");
    if (typeof typeName !== "string") {
      throw illegalArgument(`The ${registry.noun} [${name}] needs a [type]`);
    }
    const type = registry.find(typeName);
    if (type && !type.isNameOnly) return type.create(definition, this.context(name));
    throw illegalArgument(`There is no type of ${registry.noun} named [${typeName}]`, {
      place: { object: definition, key: "type", part: "value" },
      hint: didYouMean(typeName, registry.names),
    });
  }

  private resolve<Stage>(
    registry: Registry<ComponentType<Stage>>,
    defined: ReadonlyMap<string, Stage>,
    reference: Reference,
    usesPresets: boolean,
  ): Named<Stage> {
    if (reference instanceof JsonObject) {
      const name = `__anonymous__${reference.get("type")}`;
      return { name, stage: this.define(registry, name, reference) };
    }
    const stage =
      defined.get(reference) ?? this.builtIn(registry.find(reference), reference, usesPresets);
    if (stage) return { name: reference, stage };
    throw illegalArgument(`There is no ${registry.noun} named [${reference}]`, {
      hint: didYouMean(reference, [...defined.keys(), ...registry.names]),
    });
  }

  private builtIn<Stage>(
    type: ComponentType<Stage> | undefined,
    name: string,
    usesPresets: boolean,
  ): Stage | undefined {
    const preset = usesPresets ? type?.preset : undefined;
    if (type?.needsDefinition && !preset) {
      throw illegalArgument(`[${name}] cannot be used without settings`, {
        hint: `Define one of your own with \`"type": "${name}"\`, and use that.`,
      });
    }
    return type?.create(preset ?? new JsonObject(), { ...this.context(name), isBare: true });
  }

  private context(name: string): BuildContext {
    return { ...(this.limits ?? DEFAULT_LIMITS), name };
  }
}

function tooManyStages(): EngineError {
  return illegalArgument(`An analyzer may have at most ${MAX_ANALYZER_STAGES} filters`);
}

function refuseInNormalizer(misfit: Named<unknown> | undefined): void {
  if (!misfit) return;
  throw illegalArgument(`A normalizer cannot use the filter [${misfit.name}]`, {
    hint: "A normalizer takes only filters that change characters, such as `lowercase`.",
  });
}

function forEachDefinition(
  group: Json | undefined,
  define: (name: string, definition: JsonObject) => void,
): void {
  if (!(group instanceof JsonObject)) return;
  for (const [name, definition] of group) {
    try {
      if (definition instanceof JsonObject) define(name, definition);
      else
        throw new EngineError(
          500,
          Fault.badSettings,
          `The definition of [${name}] must be an object`,
        );
    } catch (error) {
      throw error instanceof EngineError ? error.at({ object: group, key: name }) : error;
    }
  }
}
