export interface Store {
  save(): void;
}
export class Dao {
  save() {}
}
export class Teacher {
  constructor(
    readonly name: string,
    readonly age: number,
  ) {}
}
export class Users {
  #hidden = 0;
  dao?: Dao;
  store?: Store;
  age = 0;
  ages: number[] = [];
  options?: { port: number };
  next?: Users;
  get size() {
    return this.#hidden;
  }
  static create() {
    return new Users();
  }
  start(_port: number) {}
}
