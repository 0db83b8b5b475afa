import { Component, createContext, type FactoryBean } from "hairspring";
class Codec {
  static made = 0;
  id = ++Codec.made;
}
@Component("codec")
class CodecFactory implements FactoryBean<Codec> {
  getObject() {
    return new Codec();
  }
}
const app = await createContext();
console.log(Codec.made, app.get(Codec).id, app.get<Codec>("codec").id, app.get("&codec") instanceof CodecFactory);
