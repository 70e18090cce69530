import { expect, test } from "vitest";
import { MAX_TEXT_LENGTH } from "../../../scripts/explain/trace.ts";
import {
  clipboardOf,
  expectAccessible,
  expectNoInjection,
  expectNoSidewaysScroll,
  MARKUP,
  useSite,
} from "../harness.ts";

const site = useSite();

const LOGCAT = `E/AndroidRuntime( 812): FATAL EXCEPTION: main
E/AndroidRuntime( 812): java.lang.RuntimeException: Unable to start activity
E/AndroidRuntime( 812): Caused by: java.lang.IndexOutOfBoundsException: Invalid index 0, size is 0
E/AndroidRuntime( 812): \tat java.util.ArrayList.get(ArrayList.java:308)`;

const answerOn = (page) => page.locator("#explanation").innerText();

test("a pasted logcat gives the releases, the meaning, the calls, the fix and a witness to copy", async () => {
  const page = await site.open("explain.html");
  await page.getByLabel("Message or stack trace").fill(LOGCAT);
  const answer = await answerOn(page);
  for (const part of ["Releases: Android API 19–23", "The list was empty", "On an ArrayList: get", "isEmpty()"])
    expect(answer).toContain(part);
  expect(page.url()).not.toContain("#");
  await page.getByRole("button", { name: /Copy Main/ }).click();
  expect(await clipboardOf(page)).toContain("list.get(0)");
  await expectAccessible(page);
});

test("every sample is recognised, fits a phone, and links to an entry that exists", async () => {
  const page = await site.open("explain.html", { width: 375, colorScheme: "dark" });
  const list = await site.open("exceptions.html");
  const samples = await page.locator(".samples a").all();
  expect(samples).toHaveLength(5);
  for (const sample of samples) {
    const before = await answerOn(page);
    await sample.click();
    await expect.poll(() => answerOn(page)).not.toBe(before);
    const target = await page.locator(".reading > p > a").last().getAttribute("href");
    expect(await list.locator(target.replace("exceptions.html", "")).count()).toBe(1);
    await expectNoSidewaysScroll(page);
  }
  await expectAccessible(page);
});

test("unknown text is not recognised, and text past the limit is refused", async () => {
  const page = await site.open("explain.html#q=hello");
  expect(await answerOn(page)).toContain("Not recognised");
  await page.locator("#trace").evaluate((field, length) => {
    field.value = "some log line\n".padStart(1000).repeat(length / 1000 + 1);
    field.dispatchEvent(new Event("input"));
  }, MAX_TEXT_LENGTH);
  expect(await answerOn(page)).toContain("limit of 1,000,000 characters");
});

test("markup stays text, whether it is pasted or comes in the address", async () => {
  const trace = `${MARKUP} java.util.ConcurrentModificationException\n\tat a.B.<init>(${MARKUP})`;
  const page = await site.open(`explain.html#q=${encodeURIComponent(trace)}`);
  expect(await page.locator("#trace").inputValue()).toBe(trace);
  expect(await answerOn(page)).toContain("every release");
  await expectNoInjection(page);
  await page.locator("#trace").fill(`java.lang.ArrayStoreException: ${MARKUP}`);
  await expectNoInjection(page);
});
