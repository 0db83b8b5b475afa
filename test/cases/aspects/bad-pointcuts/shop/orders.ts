import { Service } from "hairspring";

@Service
export class OrderService {
  place() {}
}
