import { android22 } from "./android22/index.ts";
import { android24 } from "./android24/index.ts";
import { android26 } from "./android26/index.ts";
import { android34 } from "./android34/index.ts";
import { android35 } from "./android35/index.ts";
import { jdk6 } from "./jdk6/index.ts";
import { jdk7 } from "./jdk7/index.ts";
import { jdk7u40 } from "./jdk7u40/index.ts";
import { jdk8 } from "./jdk8/index.ts";
import { jdk8ga } from "./jdk8ga/index.ts";
import { jdk11 } from "./jdk11/index.ts";
import { jdk17 } from "./jdk17/index.ts";
import { jdk21 } from "./jdk21/index.ts";
import type { Platform } from "./runtime/platform.ts";
import { DoublingList, PlusOneList, PlusTenList } from "./teaching/lists.ts";
import type { TeachingList } from "./teaching/teaching-list.ts";

export { Android22ArrayList } from "./android22/array-list.ts";
export { Android24ArrayList } from "./android24/array-list.ts";
export { Android26ArrayList } from "./android26/array-list.ts";
export { Android34ArrayList } from "./android34/array-list.ts";
export { Android35ArrayList } from "./android35/array-list.ts";
export { Jdk6ArrayList } from "./jdk6/array-list.ts";
export { Jdk7ArrayList } from "./jdk7/array-list.ts";
export { Jdk7u40ArrayList } from "./jdk7u40/array-list.ts";
export { Jdk8ArrayList } from "./jdk8/array-list.ts";
export { Jdk8gaArrayList } from "./jdk8ga/array-list.ts";
export { Jdk11ArrayList } from "./jdk11/array-list.ts";
export { Jdk17ArrayList } from "./jdk17/array-list.ts";
export { Jdk21ArrayList } from "./jdk21/array-list.ts";
export * from "./runtime/index.ts";
export {
  android22,
  android24,
  android26,
  android34,
  android35,
  DoublingList,
  jdk6,
  jdk7,
  jdk7u40,
  jdk8,
  jdk8ga,
  jdk11,
  jdk17,
  jdk21,
  PlusOneList,
  PlusTenList,
};

export type ReleaseId =
  `jdk${"6" | "7" | "7u40" | "8ga" | "8" | "11" | "17" | "21"}` | `android${22 | 24 | 26 | 34 | 35}`;
export type TeachingId = "plus-one" | "plus-ten" | "doubling";
export type VariantId = ReleaseId | TeachingId;

export interface Upstream {
  /** The exact release of the linked file. */
  readonly version: string;
  /** `ArrayList.java` at a pinned commit. */
  readonly url: string;
}

export interface Release {
  readonly id: ReleaseId;
  readonly family: "jdk" | "android";
  readonly label: string;
  /** The first and last release that the port stands for: a JDK version or an API level. */
  readonly range: readonly [first: string, last: string];
  /** The port that this one extends; null where it starts from `AbstractList`. */
  readonly parent: ReleaseId | null;
  /** The Java version whose `List` methods it offers. */
  readonly api: 6 | 7 | 8 | 11 | 17 | 21;
  readonly upstream: Upstream;
  readonly platform: Platform;
}

/** A list that tutorials build. It has no upstream, and so no recording. */
export interface TeachingModel {
  readonly id: TeachingId;
  readonly family: "teaching";
  readonly label: string;
  readonly List: new <E>(capacity?: number) => TeachingList<E>;
}

export type Variant = Release | TeachingModel;

const source = (version: string, repository: string, commit: string, folder: string): Upstream => ({
  version,
  url: `https://github.com/${repository}/blob/${commit}/${folder}java/util/ArrayList.java`,
});
const openJdk = (version: string, repository: string, commit: string): Upstream =>
  source(version, repository, commit, "jdk/src/share/classes/");
/** Android's libcore imports each OpenJDK file unchanged, in a commit of its own. */
const imported = (version: string, commit: string): Upstream =>
  source(version, "GrapheneOS/platform_libcore", commit, "ojluni/src/main/java/");
const sdk = (level: number, commit: string): Upstream =>
  source(`API ${level}`, `AndroidSDKSources/android-sdk-sources-for-api-level-${level}`, commit, "");

// biome-ignore format: one row a release
export const RELEASES: readonly Release[] = /* @__PURE__ */ (() => [
  { id: "jdk6", family: "jdk", label: "JDK 6", range: ["6", "6"], parent: null, api: 6, platform: jdk6,
    upstream: source("6u45", "fanhongtao/JDK", "c3cbc6bf0b1d9e727dc475296410909cbd500474", "src/") },
  { id: "jdk7", family: "jdk", label: "JDK 7–7u25", range: ["7", "7u25"], parent: null, api: 7, platform: jdk7,
    upstream: openJdk("7u25", "openjdk/jdk7u", "e92afb622199ac656ea19f38c432a079802ae836") },
  { id: "jdk7u40", family: "jdk", label: "JDK 7u40–7u80", range: ["7u40", "7u80"], parent: "jdk7", api: 7, platform: jdk7u40,
    upstream: openJdk("7u80", "openjdk/jdk7u", "9fb52579b13d1026507dffaca1a8657fc79d18d9") },
  { id: "jdk8ga", family: "jdk", label: "JDK 8–8u11", range: ["8", "8u11"], parent: "jdk7u40", api: 8, platform: jdk8ga,
    upstream: openJdk("8 GA", "openjdk/jdk8", "eec9ee8fdfc9b499521bbe0aacebf947562e3cb1") },
  { id: "jdk8", family: "jdk", label: "JDK 8u20+", range: ["8u20", "8u20+"], parent: "jdk8ga", api: 8, platform: jdk8,
    upstream: source("8u252", "JetBrains/jdk8u_jdk", "94318f9185757cc33d2b8d527d36be26ac6b7582", "src/share/classes/") },
  { id: "jdk11", family: "jdk", label: "JDK 11", range: ["11", "11"], parent: null, api: 11, platform: jdk11,
    upstream: imported("11.0.13", "575b874e030c312539f9914ab2fcb9f04f2e99dc") },
  { id: "jdk17", family: "jdk", label: "JDK 17", range: ["17", "17"], parent: "jdk11", api: 17, platform: jdk17,
    upstream: imported("17.0.6", "5fa875d86473b8c61a1a276a4efdb921e9242b6b") },
  { id: "jdk21", family: "jdk", label: "JDK 21–25", range: ["21", "25"], parent: "jdk17", api: 21, platform: jdk21,
    upstream: source("25", "openjdk/jdk25u-dev", "e99df203d08a3d9becd5fa5f06e96d7273369591", "src/java.base/share/classes/") },
  { id: "android22", family: "android", label: "Android API 19–23", range: ["19", "23"], parent: null, api: 7, platform: android22,
    upstream: sdk(22, "3839f61391a1d7c374fa6c3d71f696db90cecc1b") },
  { id: "android24", family: "android", label: "Android API 24–25", range: ["24", "25"], parent: "jdk8ga", api: 8, platform: android24,
    upstream: sdk(24, "cec2f59fd683e6d46c5e9efc2668ff234347593d") },
  { id: "android26", family: "android", label: "Android API 26–33", range: ["26", "33"], parent: "jdk8", api: 8, platform: android26,
    upstream: sdk(26, "3d36ce4dc227fa62a00ab699c535df4a142cc9c9") },
  { id: "android34", family: "android", label: "Android API 34", range: ["34", "34"], parent: "jdk17", api: 17, platform: android34,
    upstream: sdk(34, "f2197987748faef78e869662ae1fd039daa22a63") },
  { id: "android35", family: "android", label: "Android API 35", range: ["35", "35"], parent: "jdk21", api: 21, platform: android35,
    upstream: sdk(35, "a1a930d749bc0d6b4cf96f4a029bd090e6c8851a") },
] satisfies Release[])();

export const TEACHING_MODELS: readonly TeachingModel[] = [
  { id: "plus-one", family: "teaching", label: "Teaching list: plus one", List: PlusOneList },
  { id: "plus-ten", family: "teaching", label: "Teaching list: plus ten", List: PlusTenList },
  { id: "doubling", family: "teaching", label: "Teaching list: doubling", List: DoublingList },
];

export const VARIANTS: readonly Variant[] = /* @__PURE__ */ (() => [...RELEASES, ...TEACHING_MODELS])();

export function variantById(id: ReleaseId): Release;
export function variantById(id: VariantId): Variant;
export function variantById(id: VariantId): Variant {
  const variant = VARIANTS.find((candidate) => candidate.id === id);
  if (!variant) throw new RangeError(`No variant has the id ${id}`);
  return variant;
}
