// BENCH_MEGABYTES=10 runs one size alone.
import { execFile } from "node:child_process";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { writeCsv } from "@/lib/text/tables";
import { cleanUp, COMMAND, newFolder, startServer } from "@/tests/server/support";
import { readGlosses } from "./corpus";
import { figure, printTable, timed } from "./report";
import { memoryOf } from "./server";

const MEGABYTE = 2 ** 20;
const SIZES = (process.env.BENCH_MEGABYTES ?? "10,100").split(",").map(Number);
const ROWS_AT_ONCE = 1000;
/** Makes the command say its peak memory, in kilobytes, as it ends. */
const SAY_PEAK = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

/** Gives the number of rows, which have text, a code, numbers and a date. */
function writeTable(path: string, megabytes: number): number {
  const glosses = readGlosses(20_000);
  appendFileSync(path, "number,zip,price,day,gloss\n");
  let rows = 0;
  for (let size = 0; size < megabytes * MEGABYTE; rows += ROWS_AT_ONCE) {
    const text = writeCsv(
      Array.from({ length: ROWS_AT_ONCE }, (_, offset) => {
        const n = rows + offset;
        const day = `${1 + (n % 28)}/${1 + (n % 12)}/${2000 + (n % 25)}`;
        return [
          n,
          String(n % 99_991).padStart(5, "0"),
          (n % 9973) / 100,
          day,
          glosses[n % glosses.length].gloss,
        ];
      }),
    );
    appendFileSync(path, text);
    size += text.length;
  }
  return rows;
}

/** The time and the peak memory of one `scorebook load`. */
async function load(...flags: string[]): Promise<[string, string]> {
  let said = "";
  const time = await timed(async () => {
    const args = ["--import", SAY_PEAK, ...COMMAND.slice(1), "load", ...flags];
    said = (
      await promisify(execFile)(COMMAND[0], args, { maxBuffer: Infinity, encoding: "buffer" })
    ).stderr.toString();
  });
  return [figure(time / 1000, " s"), figure(Number(/peak (\d+)/.exec(said)?.[1]) / 1024, " MB")];
}

async function measure(megabytes: number): Promise<string[]> {
  const path = join(newFolder(), "table.csv");
  const rows = writeTable(path, megabytes);
  const dry = await load(path, "--dry-run");
  const server = await startServer();
  const loaded = await load(path, "--index", "table", "--url", `${server.url}/api/engine`);
  const { count } = (await server.engine("GET", "/table/_count")).json;
  if (count !== rows) throw new Error(`${count} documents were imported, of ${rows}`);
  return [`${megabytes} MB`, rows.toLocaleString("en"), ...dry, ...loaded, memoryOf(server)];
}

export async function run(): Promise<void> {
  const rows = [
    [
      "CSV",
      "Rows",
      "Dry run",
      "Its peak memory",
      "Into the server",
      "Command's peak",
      "Server's peak",
    ],
  ];
  for (const size of SIZES) rows.push(await measure(size).finally(cleanUp));
  printTable("Importing with scorebook load", rows);
}
