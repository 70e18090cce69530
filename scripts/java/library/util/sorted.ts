import { type AnyCollection, noSuchElement } from "../../companions/collection.ts";
import { type Entry, FrozenEntry } from "../../companions/entries.ts";
import type { CompanionMap } from "../../companions/map.ts";
import { MapSet } from "../../companions/sets.ts";
import { TreeMap } from "../../companions/tree-map.ts";
import { forEachOf, table } from "../table.ts";
import type { Order } from "./comparator.ts";
import { filled } from "./map.ts";

type TreeSet = MapSet<TreeMap>;

const SIDES = ["lower", "floor", "ceiling", "higher"] as const;
const ENDS = [
  ["first", "First", 0],
  ["last", "Last", -1],
] as const;

const snapshot = (entry: Entry | undefined): Entry | null => (entry ? new FrozenEntry(entry.key, entry.value) : null);

function poll(map: TreeMap, index: number): Entry | undefined {
  const entry = map.entries.at(index);
  if (entry) map.unlink(entry);
  return entry;
}

const newSet = (order: Order | null = null): TreeSet => new MapSet(new TreeMap(order), "java.util.TreeSet");

function copyOfSet(source: AnyCollection, order: Order | null = null): TreeSet {
  const set = newSet(order);
  set.addAll(source);
  return set;
}

export const SORTED = [
  table(
    "sealed interface java.util.SortedSet<E> extends Set<E>",
    forEachOf(ENDS, ([end, , index]) => ({
      [`E ${end}()`]: ({ map }: TreeSet) => (map.entries.at(index) ?? noSuchElement()).key,
    })),
  ),
  table("sealed interface java.util.NavigableSet<E> extends SortedSet<E>", {
    ...forEachOf(SIDES, (side) => ({
      [`E ${side}(E)`]: ({ map }: TreeSet, key: unknown) => map.beside(key, side)?.key ?? null,
    })),
    ...forEachOf(ENDS, ([, End, index]) => ({
      [`E poll${End}()`]: ({ map }: TreeSet) => poll(map, index)?.key ?? null,
    })),
  }),
  table("class java.util.TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable", {
    "new()": newSet,
    "new(Comparator<? super E>?)": newSet,
    "new(Collection<? extends E>)": copyOfSet,
    "new(SortedSet<E>)": (source: TreeSet) => copyOfSet(source, source.map.order),
  }),
  table(
    "sealed interface java.util.SortedMap<K, V> extends Map<K, V>",
    forEachOf(ENDS, ([end, , index]) => ({
      [`K ${end}Key()`]: (map: TreeMap) => (map.entries.at(index) ?? noSuchElement()).key,
    })),
  ),
  table("sealed interface java.util.NavigableMap<K, V> extends SortedMap<K, V>", {
    ...forEachOf(SIDES, (side) => ({
      [`K ${side}Key(K)`]: (map: TreeMap, key: unknown) => map.beside(key, side)?.key ?? null,
      [`Entry<K, V> ${side}Entry(K)`]: (map: TreeMap, key: unknown) => snapshot(map.beside(key, side)),
    })),
    ...forEachOf(ENDS, ([end, End, index]) => ({
      [`Entry<K, V> ${end}Entry()`]: (map: TreeMap) => snapshot(map.entries.at(index)),
      [`Entry<K, V> poll${End}Entry()`]: (map: TreeMap) => snapshot(poll(map, index)),
    })),
  }),
  table(
    "class java.util.TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable",
    {
      "new()": () => new TreeMap(),
      "new(Comparator<? super K>?)": (order: Order | null) => new TreeMap(order),
      "new(Map<? extends K, ? extends V>)": (source: CompanionMap) => filled(new TreeMap(), source),
      "new(SortedMap<K, ? extends V>)": (source: TreeMap) => filled(new TreeMap(source.order), source),
    },
  ),
];
