import { describe, expect, test } from "vitest";
import { MAX_TEXT_LENGTH } from "../../scripts/explain/trace.ts";
import { exceptions, explained } from "./studied.ts";

const JDKS = exceptions.releases.filter((id) => id.startsWith("jdk"));
const ANDROIDS = exceptions.releases.filter((id) => id.startsWith("android"));
const OLD_ANDROID = "java.lang.IndexOutOfBoundsException: Invalid index 0, size is 0";

const releasesOfCall = (text, receiver, method) =>
  explained(text).readings[0].calls.find((calls) => calls.receiver === receiver && calls.methods.includes(method))
    ?.variants;

describe("the numbers", () => {
  test("Index: -1, Size: 3 cannot come from get on JDK 8's list, but can from add or a view", () => {
    const text = "Index: -1, Size: 3";
    expect(releasesOfCall(text, "list", "get")).toBeUndefined();
    expect(releasesOfCall(text, "list", "add(int, E)")).toContain("jdk8");
    expect(releasesOfCall(text, "subList", "get")).toContain("jdk8");
  });

  test("Index: 3, Size: 3 rules out JDK 11 and later, which use these words only where 3 would be allowed", () => {
    expect(explained("Index: 3, Size: 3").variants).toEqual([...JDKS.slice(0, 5), "android24", "android26"]);
    expect(explained("Index: 4, Size: 3").variants).toContain("jdk21");
  });

  test("an index inside the size names no release, and points to a second thread", () => {
    const { recognised, variants, readings } = explained("Index: 1, Size: 3");
    expect({ recognised, variants }).toEqual({ recognised: true, variants: [] });
    expect(readings[0].meaning).toContain("another thread");
  });

  test("the length in ART's message is the capacity, and 12 gives old Android away", () => {
    const { variants, readings, notes } = explained("length=12; index=-1");
    expect(variants).toEqual(ANDROIDS);
    expect(readings[0].meaning).toMatch(/length 12 .* capacity/);
    expect(notes).toEqual([expect.stringContaining("suggests Android API 19–23")]);
    expect(explained("length=10; index=-1").notes).toEqual([expect.stringContaining("suggests Android API 24–33")]);
  });

  test("a missing space gives JDK 6's view away", () => {
    const { variants, readings } = explained("Index: 3,Size: 3");
    expect(variants).toEqual(["jdk6"]);
    expect(readings[0].calls.map(({ receiver }) => receiver)).toEqual(["subList"]);
  });

  test("a bare message that two classes use is read as both", () => {
    expect(explained("Index 5 out of bounds for length 3").readings).toHaveLength(2);
  });

  test("a program's own class names are carried into the meaning", () => {
    const text =
      "ArrayStoreException: source[2] of type com.app.Cat$1 cannot be stored in destination array of type com.app.Dog[]";
    expect(explained(text).readings[0].meaning).toBe(
      "The element in slot 2 is a `com.app.Cat$1`, which is not a `com.app.Dog`.",
    );
  });
});

describe("text as people paste it", () => {
  test.each([
    ["a bare message", "Invalid index 0, size is 0"],
    ["a quoted message", 'why does it say "Invalid index 0, size is 0"?'],
    ["a simple class name", "IndexOutOfBoundsException: Invalid index 0, size is 0"],
    ["an uncaught exception", `Exception in thread "main" ${OLD_ANDROID}`],
    ["brief logcat", `E/AndroidRuntime( 1234): ${OLD_ANDROID}`],
    ["threadtime logcat", `03-14 09:26:53.589  1234  1234 E AndroidRuntime: Caused by: ${OLD_ANDROID}  `],
    [
      "a wrapper's message",
      `java.lang.RuntimeException: Unable to start activity ComponentInfo{a/a.B}: ${OLD_ANDROID}`,
    ],
    [
      "a servlet log",
      `threw exception [Request processing failed; nested exception is ${OLD_ANDROID}] with root cause`,
    ],
    ["a crash reporter", "Fatal Exception: java.lang.IndexOutOfBoundsException\nInvalid index 0, size is 0"],
    ["a trace on one line", `${OLD_ANDROID} at java.util.ArrayList.get(ArrayList.java:308) at a.B.c(B.java:1)`],
    ["a JSON log", JSON.stringify({ trace: `${OLD_ANDROID}\n\tat java.util.ArrayList.get(ArrayList.java:308)` })],
    ["colours and CRLF", `\u001b[31m${OLD_ANDROID}\u001b[0m\r\n`],
    ["a web page's spaces", OLD_ANDROID.replaceAll(" ", "\u00a0")],
    ["a Markdown fence", `\`\`\`\n${OLD_ANDROID}\n\`\`\``],
  ])("%s is read as the clean line is", (_, text) => {
    expect(explained(text)).toEqual(explained(OLD_ANDROID));
    expect(explained(text).variants).toEqual(["android22"]);
  });

  test("the root cause of a chain is the one explained", () => {
    const trace = `java.lang.IllegalStateException\n\tat a.B.c(B.java:1)\nCaused by: ${OLD_ANDROID}\n\t... 11 more`;
    expect(explained(trace).readings[0].id).toBe("invalid-index");
  });

  test("a frame that shows the call narrows the releases in a note", () => {
    const trace = [
      "java.lang.IndexOutOfBoundsException: Index: 5, Size: 3",
      "rangeCheck(ArrayList.java:659)",
      "get(ArrayList.java:435)",
    ];
    for (const prefix of ["\t", "01-02 03:04:05.678 1 1 W System.err: \t"]) {
      const { notes } = explained(trace.join(`\n${prefix}at java.util.ArrayList.`));
      expect(notes).toEqual(["The trace shows `ArrayList.get`, which says this only on JDK 6–8; Android API 24–33."]);
    }
  });

  test("a trace that starts in another class says so", () => {
    const trace =
      "java.util.ConcurrentModificationException\n\tat java.base/java.util.HashMap$HashIterator.nextNode(HashMap.java:1597)";
    expect(explained(trace).notes).toEqual([expect.stringContaining("`java.util.HashMap$HashIterator`")]);
    expect(explained(trace.replace("HashMap$HashIterator", "ArrayList$Itr")).notes).toEqual([]);
  });
});

describe("a class without a message", () => {
  test.each(["ConcurrentModificationException", "java.util.ConcurrentModificationException: null"])(
    "%s can come from every release",
    (text) => {
      expect(explained(text).variants).toEqual(exceptions.releases);
      expect(explained(text).readings[0].fix).toContain("Iterator.remove");
    },
  );

  test("printed without a message, IndexOutOfBoundsException is JDK 6's or old Android's", () => {
    expect(explained("java.lang.IndexOutOfBoundsException").variants).toEqual(["jdk6", "android22"]);
  });

  test("typed from memory, it can be any release's, and its forms are listed", () => {
    const { variants, alternatives } = explained("IndexOutOfBoundsException");
    expect(variants).toEqual(exceptions.releases);
    expect(alternatives.map(({ id }) => id)).toContain("invalid-index");
  });
});

describe("NoSuchMethodError", () => {
  const [jdks, androids] = [JDKS.slice(0, -1), ANDROIDS.slice(0, -1)];
  test.each([
    ["'java.lang.Object java.util.List.removeLast()'", ["jdk11", "jdk17"]],
    ["java.util.ArrayList.removeLast()Ljava/lang/Object;", jdks.slice(0, -1)],
    ["'void java.util.ArrayList.addFirst(java.lang.Object)'", ["jdk11", "jdk17"]],
    ["java.util.List.sort(Ljava/util/Comparator;)V", JDKS.slice(0, 3)],
    [
      "No interface method removeLast()Ljava/lang/Object; in class Ljava/util/List; or its super classes (declaration of 'java.util.List' appears in /apex/com.android.art/javalib/core-oj.jar)",
      androids,
    ],
    [
      "No virtual method removeIf(Ljava/util/function/Predicate;)Z in class Ljava/util/ArrayList; or its super classes",
      ["android22"],
    ],
    ["java.util.ArrayList.removeLast", [...jdks, ...androids]],
    ["removeLast", [...jdks, ...androids]],
  ])("%s names the releases of that VM which lack the method", (message, variants) => {
    expect(explained(`Caused by: java.lang.NoSuchMethodError: ${message}`).variants).toEqual(variants);
  });

  test.each([
    ["a NoSuchMethodError for removeLast", [...jdks, ...androids]],
    ["No interface method removeLast()Ljava/lang/Object; in class Ljava/util/List;", androids],
    ["'java.lang.Object java.util.List.removeLast()'", ["jdk11", "jdk17"]],
  ])("%s is enough", (text, variants) => {
    expect(explained(text).variants).toEqual(variants);
  });
});

test.each([
  "hello world",
  "42",
  "remove",
  "constructor __proto__",
  "Page Index: 5",
  "java.lang.RuntimeException",
  "java.io.IOException: Broken pipe",
  "java.lang.IllegalStateException: Fragment already added",
  "java.lang.IndexOutOfBoundsException: Index: 5, Length: 3",
  "java.lang.StringIndexOutOfBoundsException: length=3; index=5",
  "java.lang.StringIndexOutOfBoundsException: Index 5 out of bounds for length 3",
  "java.lang.OutOfMemoryError: Java heap space",
  "org.hibernate.UnsupportedOperationException",
  "java.io.NotSerializableException: com.app.User",
  "java.lang.NoSuchMethodError: 'java.lang.Object com.app.Stack.removeLast()'",
  "java.lang.NoSuchMethodError: No virtual method reversed()Ljava/util/Comparator; in class Lcom/app/ByName;",
  "\tat com.app.NoSuchElementException.wrap(NoSuchElementException.java:3)",
])("%s is not recognised", (text) => {
  expect(explained(text)).toEqual({ variants: [], recognised: false, readings: [], alternatives: [], notes: [] });
});

test.each(["a", "a.", ": a", "(", " at a", "IllegalStateException: x ", "No virtual method a(", "x\n"])(
  "the longest text allowed, made of %j, is read to its end",
  (unit) => {
    const text = `${unit.repeat((MAX_TEXT_LENGTH - 100) / unit.length)}\n${OLD_ANDROID}`;
    expect(explained(text).variants).toEqual(["android22"]);
  },
);
