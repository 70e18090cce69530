import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";

/** Contents by path, with "/" between folders. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

export function readFolder(folder: string): Map<string, Buffer> {
  if (!existsSync(folder)) return new Map();
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.sort().map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path)]));
}

/**
 * Replaces each folder by one that holds exactly its files. All are written aside first and then
 * renamed into place, so a failure, a full disk included, leaves the old folders whole.
 */
export function replaceFolders(folders: ReadonlyMap<string, Files>): void {
  const staged: { folder: string; scratch: string }[] = [];
  try {
    for (const [folder, files] of folders) {
      mkdirSync(dirname(folder), { recursive: true });
      const scratch = mkdtempSync(join(dirname(folder), `.${basename(folder)}-`));
      staged.push({ folder, scratch });
      for (const [path, content] of files) {
        mkdirSync(dirname(join(scratch, "new", path)), { recursive: true });
        writeFileSync(join(scratch, "new", path), content);
      }
    }
    for (const { folder, scratch } of staged) swapIn(folder, scratch);
  } finally {
    for (const { scratch } of staged) rmSync(scratch, { recursive: true, force: true });
  }
}

function swapIn(folder: string, scratch: string): void {
  const [fresh, old] = [join(scratch, "new"), join(scratch, "old")];
  if (existsSync(folder)) renameSync(folder, old);
  try {
    renameSync(fresh, folder);
  } catch (error) {
    if (existsSync(old)) renameSync(old, folder);
    throw error;
  }
}
