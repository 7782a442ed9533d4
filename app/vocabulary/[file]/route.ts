import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import { readVocabularies } from "../../read-vocabulary";

export const dynamic = "force-static";
export const dynamicParams = false;

export function generateStaticParams(): { file: string }[] {
  return DIALECT_NAMES.map((name) => ({ file: `${name}.json` }));
}

/** For the editor. Asking its own engine would download every feature's code. */
export async function GET(
  _request: Request,
  { params }: { params: Promise<{ file: string }> },
): Promise<Response> {
  const dialect = (await params).file.replace(/\.json$/, "") as DialectName;
  return Response.json((await readVocabularies())[dialect]);
}
