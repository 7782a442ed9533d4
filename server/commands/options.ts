import { InvalidArgumentError, Option } from "commander";
import { DIALECT_NAMES } from "@/engine/dialects/names";

export function parseUrl(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError("Give an address such as http://localhost:9200.");
}

export function dialectOption(description: string, flag: string = "--dialect"): Option {
  return new Option(`${flag} <name>`, description).choices(DIALECT_NAMES);
}
