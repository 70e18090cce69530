import { PROGRAM_KEY, programScript } from "../program-files.ts";
import { loadScript } from "./dom.ts";

/** The Main.java of an example, or undefined if the site has none by that key. */
export async function loadProgram(key: string): Promise<string | undefined> {
  if (!PROGRAM_KEY.test(key)) return undefined;
  await loadScript(programScript(key));
  return globalThis.atlasPrograms?.[key];
}
