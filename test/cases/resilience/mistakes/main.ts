import { Service, createContext } from "hairspring";
import { ConcurrencyLimit, Retryable } from "hairspring/resilience";

@Service
class Wrong {
  @Retryable({ maxRetries: -1, multiplier: 0.5 }) async numbers() {}
  @ConcurrencyLimit(0) async none() {}
  @Retryable plain() {}
  @Retryable static async shared() {}
  @ConcurrencyLimit(1) async *stream() {}
  @Retryable field = 1;
}

@Service
@Retryable
class Unsure {
  maybe(): Promise<void> | undefined {
    return undefined;
  }
  query() {
    return { then(_: () => void) {}, limit() {} };
  }
}

await createContext([Wrong, Unsure]);
