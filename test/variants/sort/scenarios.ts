import { readFileSync } from "node:fs";
import { Dice } from "../../../scripts/differential/search/dice.ts";
import { packagePath } from "../../../scripts/io/package-root.ts";
import { ObjectArray } from "../../../variants/index.ts";

/** The range starts here, so that an algorithm which forgets its offset is found out. */
const FROM = 3;

/** Runs of any length, rising or falling, that overlap a little or a lot: what drives TimSort's merges and gallops. */
function keysOf(dice, length) {
  const [longest, spread] = [dice.pick([1, 40, 120, 400]), dice.pick([3, 60, 3000])];
  const keys = [];
  while (keys.length < length) {
    let key = dice.between(0, spread);
    const direction = dice.pick([1, 1, -1]);
    for (let left = dice.between(1, longest); left > 0; left--) {
      key += direction * (dice.percent(8) ? dice.between(0, spread >> 2) : dice.between(0, 2));
      keys.push(key);
    }
  }
  return keys.slice(0, length);
}

/**
 * Runs that unbalance the stack deep down, where only the later TimSort looks: the lengths start as in the known
 * counterexample (120, 80, 25, 20, 30), and are multiples of one unit so that sums often tie.
 */
function stackedKeys(dice) {
  const lengths = [24, 16, 5, 4, 6, 1, 2].map((units) => 32 * Math.max(1, units + dice.between(-1, 1)));
  const runs = lengths.flatMap((length) => Array.from({ length }, (_, i) => Math.floor((i * 40) / length)));
  return [...Array(FROM).fill(0), ...runs, 0];
}

/** The comparator throws on its call number `throwAt`, and gives the wrong sign about once in `lieEvery` calls. */
export function scenarios(seed, count) {
  const dice = new Dice(seed);
  return Array.from({ length: count }, () => {
    if (dice.percent(10)) return { throwAt: -1, lieEvery: 0, keys: stackedKeys(dice) };
    const length = FROM + 1 + dice.pick([dice.between(0, 70), dice.between(30, 300), dice.between(300, 1500)]);
    const fault = dice.pick(["none", "throws", "lies", "lies"]);
    return {
      throwAt: fault === "throws" ? dice.between(0, 3 * length) : -1,
      lieEvery: fault === "lies" ? dice.pick([2, 7, 40]) : 0,
      keys: keysOf(dice, length),
    };
  });
}

const mix = (hash, value) => (Math.imul(hash, 31) + value) | 0;

/** How many comparisons were made, a hash of them, a hash of the array afterwards, and what was thrown. */
export function traceOf({ throwAt, lieEvery, keys }, vm) {
  const array = ObjectArray.from(keys.keys());
  let [calls, compared, thrown] = [0, 0, "-"];
  try {
    vm.sort(array, FROM, keys.length - 1, (a, b) => {
      compared = mix(mix(compared, a), b);
      if (calls++ === throwAt) throw new Error("comparator");
      const sign = Math.sign(keys[a] - keys[b]);
      return lieEvery > 0 && (compared >>> 8) % lieEvery === 0 ? -sign : sign;
    });
  } catch (error) {
    thrown = error.message;
  }
  return `${calls} ${compared} ${[...array].reduce(mix, 0)} ${thrown}`;
}

export const RECORDED_SCENARIOS = () => scenarios(3, 150);

/** What SortTrace.java printed for the recorded scenarios. */
export const recordedTraces = (algorithm) =>
  readFileSync(packagePath("test", "recordings", "sorts", `${algorithm}.txt`), "utf8")
    .trimEnd()
    .split("\n");
