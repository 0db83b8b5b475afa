import { Component, PostConstruct, createContext } from "hairspring";
let arrived = 0,
  open!: () => void;
const gate = new Promise<void>((r) => (open = r));
const meet = () => {
  if (++arrived === 2) open();
  return gate;
};
@Component
class Db {
  @PostConstruct start() {
    return meet();
  }
}
@Component
class Queue {
  @PostConstruct start() {
    return meet();
  }
}
await createContext();
console.log("started");
