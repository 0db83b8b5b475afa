import { Component, Value, createContext } from "hairspring";
@Component
class Server {
  @Value("${server.host:localhost}") host!: string;
  constructor(@Value("${server.port:80}") readonly port: number) {}
}
console.log(JSON.stringify((await createContext()).get(Server)));
