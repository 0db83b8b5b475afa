import { createContext } from "hairspring";
import { Accounts, Bank } from "./bank.js";

await using context = await createContext();

for (const amount of [30, 500]) {
  try {
    await context.get(Bank).transfer("Ada", "Grace", amount);
    console.log(`Moved ${amount}.`);
  } catch (error) {
    console.log(`Could not move ${amount}: ${(error as Error).message}`);
  }
  console.log(await context.get(Accounts).all());
}
