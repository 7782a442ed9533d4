import type { ApiReply, Route } from "../api/route";

export const vocabularyRoute: Route = {
  methods: ["GET"],
  paths: ["/_scorebook/vocabulary"],
  help: "Lists every API, clause and parameter with its help, for the editor.",
  async handle({ dialect, loadPartsFor }): Promise<ApiReply> {
    const { readVocabulary } = await import(".");
    return { body: await readVocabulary(dialect, loadPartsFor) };
  },
};
