import { Component, createContext } from "hairspring";
interface PaymentGateway {
  pay(): void;
}
@Component
class StripeGateway {
  pay() {}
}
@Component
class Checkout {
  constructor(readonly gateway: PaymentGateway) {}
}
await createContext();
