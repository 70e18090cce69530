import type { Page } from "playwright-core";

export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

export const textsOf = (page: Page, selector: string) => page.locator(selector).allInnerTexts();

/** Right only for a program that fits the editor's view: CodeMirror draws no more. */
export const editorText = async (page: Page) => (await page.locator(".cm-line").allTextContents()).join("\n");

/** Waits until the comparison and the trace that follows it have both ended. */
export const settled = (page: Page) =>
  page.waitForFunction(
    () =>
      document.querySelector<HTMLButtonElement>("#stop")?.disabled &&
      document.querySelector("#results .group, #status .note"),
  );

export async function type(page: Page, source: string) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

export async function runProgram(page: Page, source: string) {
  await type(page, source);
  await press(page, "Run");
  await settled(page);
}
