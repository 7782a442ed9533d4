import { kinds, notSupported, optional, required } from "../../parameters";
import { definePart } from "../../runtime";
import { type ComponentType, defineComponent, type FilterSource } from "../component";
import { fileOf, strings } from "../setting-kinds";

const synonymPart = definePart(/synonym/, () => import("../synonyms/expansion"));

function synonymFilter(
  layout: "overlaySynonyms" | "graphSynonyms",
  help: string,
): ComponentType<FilterSource> {
  return defineComponent({
    help,
    needsDefinition: true,
    parameters: {
      synonyms_path: fileOf("synonyms"),
      synonym_analyzer: notSupported,
      synonyms: required(
        strings,
        "Rules: equals as `tv, television`, or replacements as `telly => tv`.",
      ),
      format: optional(kinds.string, "`solr` or `wordnet`.", "solr"),
      expand: optional(kinds.boolean, "Give all equals for each, not only the first.", true),
      lenient: optional(kinds.boolean, "Skip a phrase that earlier filters spoil.", false),
      updateable: optional(kinds.boolean, "Allow it only in search analyzers.", false),
    },
    create:
      (settings): FilterSource =>
      (before) => {
        const part = synonymPart();
        const map = part.buildSynonymMap(settings, before);
        return {
          forSynonyms: "skip",
          isSearchOnly: settings.updateable,
          apply: (stream) => part[layout](stream, map),
        };
      },
  });
}

export const synonym: ComponentType<FilterSource> = synonymFilter(
  "overlaySynonyms",
  "Adds synonyms, or replaces words by them.",
);
export const synonymGraph: ComponentType<FilterSource> = synonymFilter(
  "graphSynonyms",
  "The same for search analyzers, and right for synonyms of several words.",
);
