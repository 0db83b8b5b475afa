import { Component, Controller, Service, createContext } from "hairspring";

interface PaymentGateway {
  charge(cents: number): string;
}

// It has the right shape, but never says that it is a PaymentGateway.
@Component
class CardGateway {
  charge(cents: number) {
    return `Charged ${cents} cents.`;
  }
}

@Service
class Checkout {
  constructor(readonly gateway: PaymentGateway) {}
}

@Controller
class Orders {
  constructor(private checkout: Checkout) {}

  place() {
    return this.checkout.gateway.charge(1250);
  }
}

const context = await createContext();
console.log(context.get(Orders).place());
