import { cellAt, expect, expectAccessible, expectNoSidewaysScroll, run, test } from "./support";

const METRICS = ["precision", "recall", "rr", "dcg", "ndcg", "err"];

async function openFigure(page) {
  await page.goto("/rank-eval#five-metrics-at-once");
  const figure = page.locator("[data-widget=ranking]");
  await expect(figure.locator("[data-metric]")).toHaveCount(METRICS.length);
  return figure;
}

async function expectScores(figure, scores) {
  for (const [at, metric] of METRICS.entries()) {
    const score = figure.locator(`[data-metric=${metric}] [data-score]`);
    await expect(score, metric).toHaveText(scores[at].toFixed(3));
  }
}

// The paper: gains are 0, 1, 3, 7; ranks 1 to 5 divide by 1, 1.585, 2, 2.322, 2.585; a hit stops gain/8.
test("rating and reordering by keyboard moves every metric to its value on paper", async ({
  page,
}) => {
  const figure = await openFigure(page);
  // 0 3 0 1 ? | 2 2. DCG 7/1.585 + 1/2.322; ideal 7 + 3/1.585 + 3/2 + 1/2.322; ERR (7/8)/2 + (1/64)/4.
  await expectScores(figure, [2 / 5, 2 / 4, 1 / 2, 4.847, 4.847 / 10.8235, 0.4414]);

  await figure.getByRole("button", { name: "Rank 2: Reset a forgotten password" }).press("ArrowUp");
  // 3 0 0 1 ? | 2 2. DCG 7 + 1/2.322; ERR 7/8 + (1/64)/4.
  await expectScores(figure, [2 / 5, 2 / 4, 1, 7.4307, 7.4307 / 10.8235, 0.8789]);

  await figure.getByRole("button", { name: /^Rank 5:/ }).press("2");
  // 3 0 0 1 2 | 2 2. DCG gains 3/2.585; ideal 3 2 2 2 1; ERR gains (1/8 × 7/8 × 3/8)/5.
  await expectScores(figure, [3 / 5, 3 / 5, 1, 8.5912, 8.5912 / 12.0717, 0.8871]);
  await expect(figure.locator("[data-metric=ndcg] [data-formula]")).toContainText(
    "8.591 over 12.072 = 0.712",
  );

  // The focus stays with the hit as it moves.
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(figure.getByRole("button", { name: "Rank 7: Frame stuck" })).toBeFocused();
  await page.keyboard.press("Home");
  await page.keyboard.press("?");
  // ? 3 0 0 1 | 2 2. DCG 7/1.585 + 1/2.585; ERR (7/8)/2 + (1/64)/5.
  await expectScores(figure, [2 / 5, 2 / 4, 1 / 2, 4.8034, 4.8034 / 10.8235, 0.4406]);

  await run(cellAt(figure, 0));
  await expect(cellAt(figure, 0).locator("[data-score]")).toHaveText("0.444");
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test("on a phone, hits are dragged and rated, and the parameters apply", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  const figure = await openFigure(page);
  const handle = (rank) => figure.getByRole("button", { name: `Rank ${rank}:` });
  await handle(4).dragTo(handle(1), { targetPosition: { x: 10, y: 5 } });
  await expect(handle(1)).toHaveAccessibleName("Rank 1: Change your password");
  await figure.locator("[data-article='4']").getByRole("radio", { name: "2, helpful" }).click();
  await figure.getByLabel("Relevant means").selectOption("2");
  await figure.getByLabel("Unrated, in precision").selectOption("is left out");
  // 1 2 3 0 ? | 2 2. DCG 1 + 3/1.585 + 7/2; ERR 1/8 + (21/64)/2 + (245/512)/3.
  await expectScores(figure, [2 / 4, 2 / 4, 1 / 2, 6.3928, 6.3928 / 12.0717, 0.4486]);
  await expectAccessible(page, "[data-widget=ranking]");
  await expectNoSidewaysScroll(page);
});

test("the exercise is solved by a better query, and stays solved", async ({ page }) => {
  await page.goto("/rank-eval#exercise");
  const exercise = page.locator("[data-exercise]");
  await run(cellAt(exercise, 0));
  await expect(exercise).toContainText("Not yet. NDCG is 0.461");
  await exercise.locator("summary", { hasText: "Solution" }).click();
  await exercise.getByRole("button", { name: "Use this solution" }).click();
  await expect(exercise).toContainText("Solved. NDCG is 0.781");
  await page.reload();
  await expect(page.getByRole("img", { name: "solved" })).toBeVisible();
  await expect(exercise.locator("[data-score]:visible")).toHaveText("0.781");
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the answers of _rank_eval are drawn", async ({ page }) => {
    await page.goto("/rank-eval");
    await expect(cellAt(page, 1).getByText("0.400").first()).toBeVisible();
    await expect(cellAt(page, 1).getByText("1 unrated hit").first()).toBeVisible();
  });
});
