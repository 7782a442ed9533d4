import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { pageProse } from "@/components/docs-folder/page-prose";
import { Prose } from "@/components/prose/markdown";
import { openPage } from "@/lib/notebook/pages";

const PAGES = ["index.md", "birds/README.md", "birds/owls.md", "birds/larks.adoc"];

function render(text: string, path = "birds/owls.md") {
  const { trees } = pageProse(openPage(text, path), path, PAGES);
  const drawn = [...trees.values()].map((tree) => createElement(Prose, { tree }));
  return drawn.map((element) => renderToStaticMarkup(element)).join("");
}

test("headings get GitHub's ids, counted through the whole page, or the ids they name", () => {
  const html = render(
    "# Owls\n## What's `new` in 2.19?\n## Owls\n```console\nGET /\n```\n## Owls\n## Größe & Co\n## A {#one}\n## B [two]",
  );
  expect(Array.from(html.matchAll(/ id="(.*?)"/g), ([, id]) => id)).toEqual([
    ...["whats-new-in-219", "owls-1", "owls-2", "größe--co", "one", "two"],
  ]);
  expect(html).toContain(">A</h2>");
});

test.each([
  ["![A](a.png)", "birds/a.png"],
  ["![A](<../img/a b.svg>)", "img/a%20b.svg"],
  ["![A](/img/a.png)", "img/a.png"],
  ["![A](../../../a.png)", "a.png"],
  ["![A]({{site.url}}{{site.baseurl}}/img/a.png)", "img/a.png"],
  ['<img width="5" src="{{site.baseurl}}/a.png" alt="A">', "a.png"],
])("%s shows the folder's image", (text, file) => {
  expect(render(text)).toContain(`<img src="/api/docs/${file}" alt="A"`);
});

test("AsciiDoc's images are shown, and another site's image stays a link", () => {
  expect(render(":imagesdir: img\n\nimage::a.png[A,300]", "birds/larks.adoc")).toContain(
    '<img src="/api/docs/birds/img/a.png" alt="A"',
  );
  expect(render("![A](https://example.com/a.png) ![B](//example.com/b.png)")).not.toContain("<img");
});

test.each([
  ["#nests", "#nests"],
  ["larks.html#song", "../birds/larks.adoc#song"],
  ["/index.md#top", "../index.md#top"],
  ["/birds/", "../birds/README.md"],
  ["a.png", "../../api/docs/birds/a.png"],
  ["larks.pdf", "larks.pdf"],
  ["https://example.com/index.md", "https://example.com/index.md"],
])("a link to %s leads to %s", (written, address) => {
  expect(render(`[a](${written})`)).toContain(`href="${address}"`);
});
