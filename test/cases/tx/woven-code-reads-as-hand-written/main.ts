import { createContext } from "hairspring";
import { Bank, handlers } from "./bank.js";

const bank = (await createContext()).get(Bank);
await bank.transfer("ann", "bob", 5);
await handlers[0]!("ann");
await bank.note();
