import { Configuration, Import, ImportResource, createContext } from "hairspring";
import { Book, Bus, Car, Shelf, Sum } from "./model.js";
class Bindery {
  bind() {
    return new Book("bound", 11);
  }
}
@Configuration
@ImportResource("./beans.xml")
@Import(Bindery)
class Config {}
const context = await createContext(Config);
for (const { title, pages, used, note } of context.get(Shelf).books)
  console.log(JSON.stringify([title, pages, used, note]));
console.log(
  context.get(Shelf).factory?.title,
  JSON.stringify(context.get(Bus)),
  context.get(Car).seats,
  context.get(Sum).total,
);
