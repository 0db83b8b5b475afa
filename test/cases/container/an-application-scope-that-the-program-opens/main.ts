import { Component, Scope, createContext } from "hairspring";

@Component
@Scope("application")
class Visits {}

const context = await createContext();
const [first, second] = [context.openScope("application"), context.openScope("application")];
console.log(first.get(Visits) === first.get(Visits), first.get(Visits) === second.get(Visits));
