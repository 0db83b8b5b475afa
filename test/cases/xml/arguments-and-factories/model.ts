import type { FactoryBean, Value } from "hairspring";
export class Engine {}
export class Book {
  note = "";
  constructor(
    readonly title: string,
    readonly pages: number,
    readonly used = false,
  ) {}
  static blank(pages: number) {
    return new Book("blank", pages);
  }
  static async fetched(title: string) {
    return new Book(title, 1);
  }
}
export class Car {
  constructor(
    readonly engine: Engine,
    readonly driver: Driver,
    readonly seats: Value<number, "${seats:4}">,
  ) {}
}
export class Driver {
  licence = "B";
}
export class Seat {
  row = 1;
}
export class Bus {
  constructor(
    readonly driver: Driver,
    readonly seat: Seat,
  ) {}
}
export class Sum {
  total: number;
  constructor(
    readonly label: string,
    ...terms: number[]
  ) {
    this.total = terms.reduce((a, b) => a + b, 0);
  }
}
export class Press {
  mark = "";
  print(title: string): Book {
    return new Book(title + this.mark, 10);
  }
}
export class BookFactory implements FactoryBean<Book> {
  title = "";
  getObject() {
    return new Book(this.title, 99);
  }
}
export class Shelf {
  books: Book[] = [];
  factory?: BookFactory;
}
