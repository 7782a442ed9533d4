import { type ComponentType, defineComponent } from "../component";
import type { CharFilter } from "../stages";
import { optional } from "../../parameters";
import { definePart } from "../../runtime";
import { strings } from "../setting-kinds";

const htmlPart = definePart(/html_strip/, () => import("./html-stripper"));

export const htmlStrip: ComponentType<CharFilter> = defineComponent({
  help: "Removes HTML tags, and turns entities such as `&amp;` into their characters.",
  parameters: { escaped_tags: optional(strings, "Tags to leave in, such as `b`.", []) },
  create(values): CharFilter {
    const { HtmlStripper } = htmlPart();
    const kept = new Set(values.escaped_tags.map((tag) => tag.toLowerCase()));
    return { needsWholeText: true, apply: (text) => new HtmlStripper(text, kept).strip() };
  },
});
