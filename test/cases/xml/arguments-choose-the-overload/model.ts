export class Circle {
  radius = 1;
}
export class Square {
  side = 2;
}
export class Label {
  constructor(readonly text: string) {}
  static of(shape: Circle): Label;
  static of(shape: Square): Label;
  static of(shape: Circle | Square) {
    return new Label(shape.constructor.name);
  }
}
export class Door {
  given: unknown[];
  constructor(number: number);
  constructor(wing: string, number: number);
  constructor(first: string | number, second?: number) {
    this.given = [first, second];
  }
}
