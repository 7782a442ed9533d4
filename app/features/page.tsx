import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { FeaturesPage } from "@/components/features/features-page";
import { readVocabularies } from "../read-vocabulary";

export const metadata: Metadata = {
  title: "Reference",
  description: "Every query, aggregation, field type and API that Scorebook runs, by server.",
};

/** The manual's page as a section: without its title, or its links to files that are not served. */
function readAgreement(): string {
  return readFileSync(join(process.cwd(), "docs", "agreement.md"), "utf8")
    .replace(/^# .*/, "")
    .replace(/^##/gm, "###")
    .replace(/\[([^\]]+)\]\((?!https?:|#)[^)]*\)/g, "$1");
}

export default async function Features(): Promise<ReactElement> {
  return <FeaturesPage vocabularies={await readVocabularies()} agreement={readAgreement()} />;
}
