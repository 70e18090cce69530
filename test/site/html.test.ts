import { expect, test } from "vitest";
import { html, joined, raw } from "../../scripts/site/html.ts";

test("a value stays text in an element and in an attribute", () => {
  const text = '"><b>&';
  expect(html`<a title="${text}">${[text]}</a>`.text).toBe(
    '<a title="&quot;&gt;&lt;b&gt;&amp;">&quot;&gt;&lt;b&gt;&amp;</a>',
  );
});

test("an object that only looks like markup is not taken for it", () => {
  expect(() => html`${JSON.parse('{"text": "<b>"}')}`).toThrow(TypeError);
});

test("markup nests, zero is shown, and false, null and undefined vanish", () => {
  expect(html`${joined([raw("<hr>"), 0], "<")}${false}${null}${undefined}`.text).toBe("<hr>&lt;0");
});
