import { realpathSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { InputError } from "../io/input-error.ts";

export interface Jdk {
  readonly home: string;
  readonly java: string;
  readonly javac: string;
}

const tool = (folder: string, name: string): string =>
  join(folder, process.platform === "win32" ? `${name}.exe` : name);

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function withCompiler(java: string, foundBy: string): Jdk {
  const real = dirname(realpathSync(java));
  // Beside the real file first, since a link to javac may lead to another JDK. Up to Java 8 that can be jre/bin/java.
  const folders = [real, ...(/[\\/]jre[\\/]bin$/.test(real) ? [join(real, "..", "..", "bin")] : []), dirname(java)];
  const folder = folders.find((candidate) => isFile(tool(candidate, "javac")));
  if (folder) return { home: dirname(folder), java, javac: tool(folder, "javac") };
  throw new InputError(
    `${java} (from ${foundBy}) belongs to a JRE: there is no javac beside it. verify needs a full JDK; name one with --java-home.`,
  );
}

function inHome(home: string, foundBy: string): Jdk {
  // A macOS bundle keeps the home two folders down.
  const java = [resolve(home, "bin"), resolve(home, "Contents", "Home", "bin")]
    .map((bin) => tool(bin, "java"))
    .find(isFile);
  if (java) return withCompiler(java, foundBy);
  throw new InputError(
    `no JDK in ${JSON.stringify(home)} (from ${foundBy}): it must be the folder that holds bin/java.`,
  );
}

/** The JDK of the flag, else of JAVA_HOME, else on the PATH. One that is named but missing is never passed over. */
export function findJdk(javaHome: string | undefined, env: NodeJS.ProcessEnv = process.env): Jdk {
  if (javaHome !== undefined) return inHome(javaHome, "--java-home");
  // Windows users often keep the quotes in the variable.
  if (env.JAVA_HOME) return inHome(env.JAVA_HOME.replace(/^"(.*)"$/, "$1"), "JAVA_HOME");
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const java = folders.map((folder) => tool(resolve(folder), "java")).find(isFile);
  if (java) return withCompiler(java, "PATH");
  throw new InputError(
    "no JDK found: JAVA_HOME is not set and java is not on the PATH. Install one, or name it with --java-home.",
  );
}
