// A generic bean does not match a type argument outside its bound.
import { Component, createContext } from "hairspring";
class Pet {
  legs = 4;
}
class Invoice {
  total = 0;
}
interface Printer<T> {
  print(value: T): string;
}
@Component
class PetPrinter<T extends Pet> implements Printer<T> {
  print(pet: T) {
    return `${pet.legs} legs`;
  }
}
@Component
class InvoicePrinter implements Printer<Invoice> {
  print(invoice: Invoice) {
    return `total ${invoice.total}`;
  }
}
@Component
class Office {
  constructor(readonly printers: Printer<Invoice>[]) {}
}
console.log(
  (await createContext())
    .get(Office)
    .printers.map((each) => each.print(new Invoice()))
    .join(),
);
