export interface User {
  id: number;
  name: string;
}

export interface Book {
  id: number;
  title: string;
}

export interface Store<T> {
  find(id: number): T;
}

export interface Notifier {
  send(user: User, text: string): void;
}
