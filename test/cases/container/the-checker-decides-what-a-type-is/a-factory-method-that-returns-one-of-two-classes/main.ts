// A factory method that returns one of two classes matches the interface that both declare.
import { Bean, Configuration, Service, createContext } from "hairspring";
interface Storage {
  name: string;
}
class Disk implements Storage {
  name = "disk";
  folder = ".";
}
class Bucket implements Storage {
  name = "bucket";
  region = "eu";
}
@Configuration
class Config {
  @Bean storage() {
    return process.env["BUCKET"] ? new Bucket() : new Disk();
  }
}
@Service
class Backup {
  constructor(all: Storage[], one?: Storage) {
    console.log(all.length, one?.name);
  }
}
await createContext();
