import { type Json, JsonObject, printJson } from "../json";

/** A key that YAML reads as the same text without quotes. */
const PLAIN_KEY = /^(?!(true|false|null|yes|no|on|off|y|n)$)[a-z_][\w.@-]*$/i;

/** An answer under `format=yaml`, laid out as the real server does: every text is in quotes. */
export function printYaml(answer: Json): string {
  const lines = linesOf(answer);
  return isBlock(answer) ? `---\n${lines.join("\n")}\n` : `--- ${lines[0]}\n`;
}

function isBlock(value: Json): boolean {
  return Array.isArray(value) ? value.length > 0 : value instanceof JsonObject && value.size > 0;
}

function linesOf(value: Json): string[] {
  if (!isBlock(value)) return [printJson(value)];
  if (Array.isArray(value))
    return value.flatMap((item) => linesOf(item).map((line, at) => (at ? "  " : "- ") + line));
  return [...(value as JsonObject)].flatMap(([name, member]) => {
    const key = PLAIN_KEY.test(name) ? name : JSON.stringify(name);
    const lines = linesOf(member);
    if (!isBlock(member)) return [`${key}: ${lines[0]}`];
    return [`${key}:`, ...(Array.isArray(member) ? lines : lines.map((line) => `  ${line}`))];
  });
}
