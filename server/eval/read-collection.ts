import { readFile as readBytes, stat } from "node:fs/promises";
import { JsonObject, parseJson, printJson } from "@/engine/json";
import { counted } from "@/lib/text/wording";
import { checkFileSize } from "@/lib/relevance/judgments/archives";
import { type Collection, ratedTopics } from "@/lib/relevance/judgments/collection";
import {
  type Contents,
  describeProblem,
  jsonProblem,
  type Role,
} from "@/lib/relevance/judgments/contents";
import { pairFiles } from "@/lib/relevance/judgments/pair";
import { readFile } from "@/lib/relevance/judgments/read-file";
import { decodeFile } from "@/lib/text/tables";
import { CommandError } from "../command-error";

export interface CollectionFlags {
  readonly docs: readonly string[];
  readonly topics: string;
  readonly qrels: string;
  readonly mapping?: string;
  readonly topicsByPosition?: boolean;
  readonly topicsByNumber?: boolean;
}

const MAX_PROBLEMS_SHOWN = 10;
const CAUSES: ReadonlyMap<string | undefined, string> = new Map([
  ["ENOENT", "There is no such file"],
  ["EISDIR", "This is a folder, not a file"],
]);

async function open(file: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(file)).size);
    return await readBytes(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CommandError(describeProblem(file, { message: CAUSES.get(code) ?? message }));
  }
}

export async function readText(file: string): Promise<string> {
  return decodeFile(await open(file)).text;
}

/** Only what the role asks for, so that one file can be given for several flags. */
async function readAs(role: Role, flag: string, name: string): Promise<Contents[]> {
  const all = readFile({ name, bytes: await open(name) }, role);
  const problems = all.flatMap((each) => each.problems.map((p) => describeProblem(each.file, p)));
  if (problems.length > 0) {
    const more = problems.splice(MAX_PROBLEMS_SHOWN).length;
    if (more > 0) problems.push(`… and ${counted(more, "more problem")}.`);
    throw new CommandError(problems.join("\n"));
  }
  const wanted = all.filter((contents) => contents[role].length > 0);
  if (wanted.length === 0) {
    const formats = all.map(({ format }) => format).join(", ");
    throw new CommandError(`${flag} needs ${role}, but ${name} has none. It reads as: ${formats}.`);
  }
  return wanted.map((contents) => {
    const topics = role === "judgments" && contents.isSelfContained ? contents.topics : [];
    const isSelfContained = role !== "topics" && contents.isSelfContained;
    const bare = { documents: [], topics, judgments: [], runs: [], isSelfContained };
    return { ...contents, ...bare, [role]: contents[role] };
  });
}

/** Takes a whole index body, or its mappings alone. */
async function readDefinition(file: string): Promise<string> {
  const text = await readText(file);
  try {
    const json = parseJson(text);
    const isMappings = json instanceof JsonObject && json.has("properties");
    return printJson(isMappings ? { mappings: json } : json);
  } catch (error) {
    throw new CommandError(describeProblem(file, jsonProblem(error, text)));
  }
}

/** The collection, with its rated topics alone. What could not be paired goes to `warn`. */
export async function readCollection(
  flags: CollectionFlags,
  warn: (message: string) => void,
): Promise<Collection> {
  const files: Contents[] = [];
  for (const file of flags.docs) files.push(...(await readAs("documents", "--docs", file)));
  const listed = await readAs("topics", "--topics", flags.topics);
  files.push(...listed, ...(await readAs("judgments", "--qrels", flags.qrels)));

  const numbering = flags.topicsByPosition ? "position" : "number";
  const { collection, misfit, warnings } = pairFiles(files, undefined, numbering);
  if (misfit && !flags.topicsByPosition && !flags.topicsByNumber) {
    throw new CommandError(
      `${misfit}\nAdd --topics-by-position to pair them that way, or --topics-by-number if the numbers are right.`,
    );
  }
  const notes = files.flatMap(({ file, notes }) => [...notes].map((note) => `${file}: ${note}`));
  for (const message of new Set([...notes, ...warnings])) warn(message);

  // Ratings that carry their own queries may bring more topics than were asked for.
  const asked = new Set(listed.flatMap(({ topics }) => topics.map(({ query }) => query)));
  const topics = ratedTopics(collection).filter(({ query }) => asked.has(query));
  if (topics.length === 0) {
    throw new CommandError(
      `No topic in ${flags.topics} has a rating in ${flags.qrels}. Check that they name topics alike; if the qrels count them from 1, add --topics-by-position.`,
    );
  }
  const definition = flags.mapping ? await readDefinition(flags.mapping) : collection.definition;
  return { ...collection, topics, definition };
}
