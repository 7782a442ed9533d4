import {
  badRequest,
  EngineError,
  errorType as errorName,
  Fault,
  illegalArgument,
} from "../../errors";
import { type Alias, ALIAS_PARAMETERS, toAlias } from "../../indices/alias";
import type { LiveIndex } from "../../indices/live-index";
import { JsonObject } from "../../json";
import { kinds, optional, readParameters, type Values } from "../../parameters";
import { conventions } from "../../runtime";
import type { ApiReply, ApiRequest, Route } from "../route";
import { withCheckedFilter } from "./create-index";
import { choosesAlias } from "./get-aliases";
import { CLUSTER_PARAMETERS } from "./resolve-options";

const errorType = Fault.badMember;

const INDICES = {
  index: optional(kinds.indexName, "An index, or a pattern."),
  indices: optional(kinds.oneOrMany(kinds.indexName), "Several indices or patterns."),
} as const;

const NAMES = {
  alias: optional(kinds.string, "The alias's name."),
  aliases: optional(kinds.oneOrMany(kinds.string), "Several names."),
} as const;

const ADD = { ...INDICES, ...NAMES, ...ALIAS_PARAMETERS } as const;

const REMOVE = {
  ...INDICES,
  ...NAMES,
  must_exist: optional(kinds.boolean, "Whether a missing alias is an error."),
} as const;

const ACTION = {
  add: optional(kinds.objectOf(ADD), "Points an alias at indices."),
  remove: optional(kinds.objectOf(REMOVE), "Takes an alias off indices."),
  remove_index: optional(kinds.objectOf(INDICES), "Deletes indices."),
} as const;

export const ALIAS_ACTIONS_PARAMETERS = {
  actions: optional(kinds.listOf(kinds.objectOf(ACTION)), "Changes, made all at once.", []),
} as const;

interface Action {
  readonly add?: Values<typeof ADD>;
  readonly remove?: Partial<Values<typeof REMOVE>>;
  readonly remove_index?: Values<typeof INDICES>;
}

interface ActionResult {
  readonly action: object;
  status: number;
  error?: object;
}

const ALIAS_PATHS = ["/{index}/_alias/{name}", "/{index}/_aliases/{name}"];

export const aliasChangeRoutes: readonly Route[] = [
  {
    methods: ["POST"],
    paths: ["/_aliases"],
    help: "Adds and removes aliases in one step.",
    parameters: CLUSTER_PARAMETERS,
    handle(request) {
      const json = request.json();
      if (json === undefined) throw badRequest(Fault.unreadable, "The request needs [actions]");
      const options = { owner: "_aliases", errorType };
      return perform(request, readParameters(json, ALIAS_ACTIONS_PARAMETERS, options).actions);
    },
  },
  {
    methods: ["PUT", "POST"],
    paths: [...ALIAS_PATHS, "/_alias/{name}", "/{index}/_alias"],
    help: "Gives indices an alias.",
    parameters: CLUSTER_PARAMETERS,
    handle(request) {
      const given = readParameters(request.json() ?? new JsonObject(), ADD, {
        owner: "_alias",
        errorType: Fault.badArgument,
      });
      const { index = request.path.index, alias = request.path.name } = given;
      if (!index || !alias) throw illegalArgument("The request must name an index and an alias");
      return perform(request, [{ add: { ...given, index, alias } }]);
    },
  },
  {
    methods: ["DELETE"],
    paths: ALIAS_PATHS,
    help: "Takes aliases off indices.",
    parameters: CLUSTER_PARAMETERS,
    handle(request) {
      const { index, name } = request.path;
      return perform(request, [{ remove: { index, aliases: name?.split(",") } }]);
    },
  },
];

function oneOrList(what: string, one: string | undefined, list: string[] | undefined): string[] {
  const names = one === undefined ? (list ?? []) : list ? [] : [one];
  if (names.length > 0 && names.every(Boolean)) return names;
  throw badRequest(errorType, `An alias action needs either one ${what} or a list of them`);
}

function aliasesNotFound(names: readonly string[]): EngineError {
  return new EngineError(404, Fault.missingAlias, `There is no alias [${names}]`);
}

function perform(request: ApiRequest, actions: readonly Action[]): ApiReply {
  if (actions.length === 0) throw illegalArgument("The request has no [actions]");
  const changes = new Map<LiveIndex, Map<string, Alias>>();
  const deleted = new Set<LiveIndex>();
  const aliasesOf = (index: LiveIndex): Map<string, Alias> => {
    const aliases = changes.get(index) ?? new Map(index.aliases);
    changes.set(index, aliases);
    return aliases;
  };
  const unmatched: string[] = [];
  const results: ActionResult[] = [];
  for (const { add, remove, remove_index } of actions) {
    const [target, rival] = [add, remove, remove_index].filter((each) => each !== undefined);
    if (!target || rival)
      throw badRequest(errorType, "An action is one add, remove or remove_index");
    const indices = request.catalog
      .resolve(oneOrList("index", target.index, target.indices).join(","), {
        allowNoIndices: false,
        refusesAliases: true,
      })
      .map(({ index }) => index);
    const named = add ?? remove;
    const aliases = named?.aliases ?? (named?.alias === undefined ? [] : [named.alias]);
    const type = add ? "add" : remove ? "remove" : "remove_index";
    const action = { type, indices: indices.map(({ name }) => name), aliases };
    const result: ActionResult = { action, status: 200 };
    results.push(result);
    if (add) {
      const alias = withCheckedFilter(toAlias(add), request, indices);
      for (const name of oneOrList("alias", add.alias, add.aliases)) {
        for (const index of indices) aliasesOf(index).set(name, alias);
      }
    } else if (remove) {
      const patterns = oneOrList("alias", remove.alias, remove.aliases);
      const removals = indices.flatMap((index) =>
        [...index.aliases.keys()]
          .filter((name) => choosesAlias(patterns, name))
          .map((name) => aliasesOf(index).delete(name)),
      );
      if (removals.length === 0) {
        const reason = aliasesNotFound(patterns).message;
        Object.assign(result, {
          status: 404,
          error: { type: errorName(Fault.missingAlias), reason },
        });
      }
      const isExcused = remove.must_exist === false && !conventions().reportsAliasErrors;
      if (removals.length > 0 || isExcused) continue;
      if (remove.must_exist) throw aliasesNotFound(patterns);
      unmatched.push(...patterns);
    } else {
      for (const index of indices) deleted.add(index);
    }
  }
  if (changes.size + deleted.size === 0 && unmatched.length > 0) throw aliasesNotFound(unmatched);
  request.catalog.changeAliases(changes, deleted);
  if (!conventions().reportsAliasErrors) return { body: { acknowledged: true } };
  const errors = results.some(({ error }) => error);
  return { body: { acknowledged: true, errors, action_results: errors ? results : undefined } };
}
