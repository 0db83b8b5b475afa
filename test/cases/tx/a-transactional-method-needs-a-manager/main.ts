import { Service, createContext } from "hairspring";
import { Transactional } from "hairspring/tx";
@Service
class Shop {
  @Transactional async buy() {}
}
await createContext();
