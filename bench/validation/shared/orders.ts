export interface OrderData {
  reference: string;
  email: string;
  age: number;
  address: { street: string; postcode: string };
  lines: { article: string; quantity: number }[];
}

export const POSTCODE = /^\d{5}$/;

function validOrder(index: number): OrderData {
  return {
    reference: `order-${index}`,
    email: `customer${index}@example.com`,
    age: 18 + index,
    address: { street: `${index + 1} High Street`, postcode: String(10000 + index * 7) },
    lines: [1, 2, 3].map((line) => ({ article: `article-${index}-${line}`, quantity: line + (index % 5) })),
  };
}

function invalidOrder(index: number): OrderData {
  const order = validOrder(index);
  order.email = `customer${index}`;
  order.address.postcode = `P${index}`;
  order.lines[index % 3].quantity = 0;
  return order;
}

/** Through JSON, as a server receives them. */
function received(make: (index: number) => OrderData): OrderData[] {
  return JSON.parse(JSON.stringify(Array.from({ length: 64 }, (_, index) => make(index))));
}

export const validOrders = received(validOrder);
export const invalidOrders = received(invalidOrder);
