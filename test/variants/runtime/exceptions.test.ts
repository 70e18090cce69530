import { expect, test } from "vitest";
import { JavaError, jdk17, NoSuchElementException, ObjectArray, Throwable } from "../../../variants/index.ts";
import { EXCEPTIONS } from "./exceptions.ts";

test.each(EXCEPTIONS)("%s has its Java name", (name, Class) => {
  const simple = Class === JavaError ? "Error" : name;
  expect([new Class().name, new Class().javaClass]).toEqual([
    simple,
    expect.stringMatching(`^java\\.(lang|util|io)\\.${simple}$`),
  ]);
});

test("a missing message is null to Java, empty to JavaScript, and left out of the text", () => {
  const [bare, worded] = [new Throwable(), new Throwable("why")];
  expect([bare.getMessage(), bare.message, String(bare)]).toEqual([null, "", "java.lang.Throwable"]);
  expect([worded.message, worded.messageModelled]).toEqual(["why", true]);
});

test("from JDK 17, running off a fixed-size list keeps the array's exception as the cause", () => {
  const cause = expect.objectContaining({ name: "ArrayIndexOutOfBoundsException" });
  const next = () => jdk17.asList(ObjectArray.from([])).listIterator().next();
  expect(next).toThrow(NoSuchElementException);
  expect(next).toThrow(expect.objectContaining({ cause }));
});
