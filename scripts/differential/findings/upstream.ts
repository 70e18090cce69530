import type { UpstreamLink } from "./finding.ts";

export function bug(number: number, title: string): UpstreamLink {
  return { label: `JDK-${number}: ${title}`, url: `https://bugs.openjdk.org/browse/JDK-${number}` };
}

export function libcoreCommit(hash: string, title: string): UpstreamLink {
  return {
    label: `libcore ${hash.slice(0, 12)}: ${title}`,
    url: `https://github.com/GrapheneOS/platform_libcore/commit/${hash}`,
  };
}

export const LAZY_ARRAY = bug(8011200, "empty lists share an array");
export const HUGE_ARRAYS = bug(6933217, "growth that allows for overflow");
export const DEFER_TO_LIST_SORT = bug(8030848, "Collections.sort calls List.sort");
export const ANDROID_TAKES_OPENJDK = libcoreCommit(
  "51b1b6997fd3f980076b8081f7f1165ccc2a4008",
  "Android imports OpenJDK",
);
