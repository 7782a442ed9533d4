import { expect, test } from "vitest";
import { readCases } from "../conformance/case-file";
import { httpSender, walk } from "../conformance/client";
import { withoutScores } from "../conformance/compare";
import { engineSender } from "../conformance/judge";

test.each(readCases("../shared/conformance/cases/legacy.json"))(
  "$name, rewritten, gives a real server the hits that 1.7 gave",
  async ({ steps }) => {
    const send = await engineSender();
    const modernSteps = [];
    for (const { method, path, body, answer } of steps) {
      const { text } = await send(
        "POST",
        "/_scorebook/rewrite",
        JSON.stringify({ method, path, body }),
      );
      modernSteps.push({ ...JSON.parse(text), ids: answer?.ids });
      await send(method, path, body);
    }
    for await (const { step, status, answer } of walk(
      httpSender(process.env.OPENSEARCH_URL),
      modernSteps,
    )) {
      expect(status, `${step.path} ${step.body}`).toBeLessThan(300);
      if (step.ids) expect(withoutScores(answer).ids, step.body).toEqual(step.ids);
    }
  },
);
