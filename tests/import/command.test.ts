import { execFile } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import { cleanUp, COMMAND, startServer } from "../server/support";
import { FLIGHT_TYPES, MOVIE_TYPES, vega } from "./support";

afterAll(cleanUp);

function load(args: string[], input = "") {
  return new Promise<{ status: unknown; out: string; err: string }>((resolve) => {
    const child = execFile(COMMAND[0], [...COMMAND.slice(1), "load", ...args], (error, out, err) =>
      resolve({ status: error?.code ?? 0, out, err }),
    );
    child.stdin?.end(input);
  });
}

test("the movies and the flights load with their types and counts", async () => {
  const server = await startServer();
  const url = `${server.url}/api/engine`;
  for (const [index, file, types, count] of [
    ["movies", "movies.json", MOVIE_TYPES, 3201],
    ["flights", "flights-2k.json", FLIGHT_TYPES, 2000],
  ] as const) {
    expect(await load([vega(file), "--index", index, "--url", url])).toMatchObject({
      status: 0,
      out: "",
    });
    const { properties } = (await server.engine("GET", `/${index}/_mapping`)).json[index].mappings;
    for (const [name, type] of Object.entries(types))
      expect(properties[name].type, name).toBe(type);
    expect((await server.engine("GET", `/${index}/_count`)).json.count).toBe(count);
  }
  const again = await load([vega("flights-2k.json"), "--index", "movies", "--url", url]);
  expect(again).toMatchObject({ status: 1, err: expect.stringContaining("--replace") });
  expect((await server.engine("GET", "/movies/_count")).json.count).toBe(3201);
}, 120_000);

test("a dry run asks, and then prints only documents", async () => {
  const text = "name,day\nAda,03/04/2024\nshort\nBo,05/04/2024\n";
  expect(await load(["-", "--dry-run"], text)).toMatchObject({
    status: 1,
    out: "",
    err: expect.stringContaining("--dates day-first"),
  });
  expect(await load(["-", "--dry-run", "--dates", "day-first", "--id", "name"], text)).toEqual({
    status: 2,
    out: '{"_id":"Ada","name":"Ada","day":"2024-04-03"}\n{"_id":"Bo","name":"Bo","day":"2024-04-05"}\n',
    err: expect.stringMatching(/line 3: It has 1 cell.*\n3 rows: 2 printed, 1 left out/),
  });
}, 60_000);
