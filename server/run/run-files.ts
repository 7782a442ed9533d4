import type { DialectName } from "@/engine/dialects/names";
import { runNotebook } from "@/lib/notebook/run/headless";
import { isScorebookUrl, namedServer } from "../named-server";
import { forEachPage } from "./pages";
import { Report } from "./report";

export interface RunFlags {
  readonly url?: URL;
  readonly dialect?: DialectName;
  readonly json?: boolean;
}

/** Runs every page, and tells whether all went as expected. */
export async function runFiles(
  paths: readonly string[],
  { url, dialect, json = false }: RunFlags,
): Promise<boolean> {
  const report = new Report(json);
  const options = url && { target: namedServer(url, dialect), refreshes: !isScorebookUrl(url) };
  await forEachPage(
    paths,
    async (file, page) => {
      const notebook = { ...page, dialect: dialect ?? page.dialect };
      report.addPage(file, notebook, await runNotebook(notebook, options), url === undefined);
    },
    (file, reason) => report.addUnrunnable(file, reason),
  );
  return report.finish();
}
