// Where the site keeps each Main.java. The build and the browser both follow this.

export const PROGRAM_KEY = /^[0-9a-f]{10}$/;

export const programFile = (key: string): string => `examples/${key}/Main.java`;

/** The same programs as scripts, a sixteenth in each, for pages that cannot fetch. */
export const programScript = (key: string): string => `assets/programs/${key[0]}.js`;

declare global {
  var atlasPrograms: Readonly<Record<string, string>> | undefined;
}
