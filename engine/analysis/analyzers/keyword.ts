import { type ComponentType, defineComponent } from "../component";
import { Pipeline } from "../pipeline";
import { keywordTokenizer } from "../standard";

export const keyword: ComponentType<Pipeline> = defineComponent({
  help: "Keeps the whole text as one token.",
  parameters: {},
  create: () => Pipeline.of(keywordTokenizer),
});
