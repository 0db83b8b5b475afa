// A type parameter stands for one type wherever it is used.
import { Component, createContext } from "hairspring";
interface Mapper<A, B> {
  map(value: A): B;
}
interface Ranked<T> {
  compare(other: T): number;
}
class Money implements Ranked<Money> {
  compare() {
    return 0;
  }
}
interface Sorter<T> {
  sort(items: T[]): T[];
}
@Component
class Same<T> implements Mapper<T, T> {
  map(value: T) {
    return value;
  }
}
@Component
class ByRank<T extends Ranked<T>> implements Sorter<T> {
  sort(items: T[]) {
    return items;
  }
}
@Component
class User {
  constructor(
    same: Mapper<string, string>[],
    other: Mapper<string, number>[],
    money: Sorter<Money>[],
    dates: Sorter<Date>[],
  ) {
    console.log(same.length, other.length, money.length, dates.length);
  }
}
await createContext();
