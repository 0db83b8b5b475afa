export interface Repo<T> {
  describe(): string;
}
export interface User {
  id: number;
}
export interface Order {
  id: number;
}
