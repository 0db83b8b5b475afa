import { ConfigurationProperties, PostConstruct, Service } from "hairspring";
import { Max, Positive } from "hairspring/validation";

export class Parcel {
  @Positive @Max(30) kilograms!: number;
  abroad: boolean = false;
}

@ConfigurationProperties("tariff")
export class Tariff {
  baseCents!: number;
  centsPerKilogram!: number;
  abroadFactor!: number;
}

@Service
export class ShippingService {
  constructor(private readonly tariff: Tariff) {}

  /** Where a real function would open its connections. */
  @PostConstruct
  start(): void {
    console.log(JSON.stringify({ coldStart: true }));
  }

  async quote({ kilograms, abroad }: Parcel): Promise<number> {
    const { baseCents, centsPerKilogram, abroadFactor } = this.tariff;
    return (baseCents + Math.ceil(kilograms) * centsPerKilogram) * (abroad ? abroadFactor : 1);
  }
}
