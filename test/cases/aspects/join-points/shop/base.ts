export class Base {
  inherited() {}
}
