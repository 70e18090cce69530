export interface JdkVersion {
  /** As the JDK writes it: 1.8.0_292, 17.0.9, 26-ea. */
  readonly text: string;
  readonly feature: number;
  /** Up to Java 8, the number after the underscore. */
  readonly update: number;
  readonly openJdk: boolean;
}

/** The version in the output of `java -version`, which other lines may precede. */
export function parseJdkVersion(output: string): JdkVersion | undefined {
  const [, text, feature, update] = /^\w+ version "((?:1\.)?(\d+)(?:\.0_(\d+))?[^"\n]*)"/m.exec(output) ?? [];
  if (!text) return undefined;
  return { text, feature: Number(feature), update: Number(update ?? 0), openJdk: /openjdk/i.test(output) };
}
