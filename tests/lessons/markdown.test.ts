import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Markdown } from "@/components/prose/markdown";

const render = (text, props) => renderToStaticMarkup(createElement(Markdown, props, text));

test("raw HTML stays text", () => {
  const html = render("<script>alert(1)</script>\n\nA <b onclick=x>word</b>");
  expect(html).toContain("&lt;script&gt;alert(1)");
  expect(html).not.toMatch(/<(script|b)\b/);
});

test("a link keeps only a harmless address", () => {
  expect(render("[a](javascript:alert(1)) [b](data:text/html,x)")).not.toContain("href");
  expect(render("[a](https://example.com/)")).toContain('href="https://example.com/"');
});

test("an image becomes a link, so that nothing is fetched unasked", () => {
  const html = render("![A map](https://example.com/map.png)");
  expect(html).toContain(">Image: A map</a>");
  expect(html).not.toContain("<img");
});

test("headings have ids only when asked for", () => {
  expect(render("## Date math")).not.toContain("id=");
  expect(render("## Date `math`", { authored: true })).toContain('id="date-math"');
});

test("a marked quote becomes a callout with its title", () => {
  const html = render("> [!NOTE] Mind this\n> Text.");
  expect(html).toMatch(/role="note".*>Mind this<.*>Text\.</s);
  expect(html).not.toContain("[!NOTE]");
});

test("quotation marks curl in the site's own prose, and nowhere else", () => {
  const text = '"It\'s" *A*\'s `"code"`';
  expect(render(text, { authored: true })).toContain("“It’s” <em>A</em>’s <code>&quot;code&quot;");
  expect(render(text)).not.toMatch(/[“”’]/);
});

test("a passage is kept to the dialects that the line above it names, in the site's own text", () => {
  const text = "<!-- only: opensearch-3 opensearch-2 -->\nSome.\n\nAll.";
  expect(render(text, { authored: true })).toMatch(
    /<p data-only="opensearch-3 opensearch-2">Some\.<\/p>\s*<p>All/,
  );
  expect(render(text)).not.toContain("data-only");
});

test("a callout offers the switch to each dialect that it is not shown in", () => {
  const html = render("<!-- only: opensearch-2 -->\n> [!SWITCH]\n> No.", { authored: true });
  expect(html.match(/Switch to [^<]+/g)).toEqual([
    "Switch to Elasticsearch 9.5",
    "Switch to OpenSearch 3.5",
  ]);
});
