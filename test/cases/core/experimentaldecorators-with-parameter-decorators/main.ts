import * as di from "hairspring";
import { Qualifier as Named } from "hairspring";
interface Dao {
  id: string;
}
@di.Repository("a")
class A implements Dao {
  id = "a";
}
@di.Repository("b")
class B implements Dao {
  id = "b";
}
@di.Service()
class S {
  private constructor(@Named("b") dao: Dao) {
    console.log(dao.id);
  }
}
di.createContextSync();
