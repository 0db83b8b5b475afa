import type { ApplicationContext, BeanFactory } from "./context.js";

/** Looks its bean up at each call. Use `Provider<Promise<T>>` for a bean that is made asynchronously. */
export type Provider<T> = () => T;

/** A bean that provides another. The product takes the bean's name; the factory itself is `"&name"`. */
export interface FactoryBean<T> {
  /** Makes the product, on first need. */
  getObject(): T | Promise<T>;
  /** With `false`, each injection and lookup gets a new product. */
  isSingleton?(): boolean;
}

/** A bean that is told when it is wired, after `@PostConstruct`. */
export interface InitializingBean {
  afterPropertiesSet(): void | Promise<void>;
}

/** A bean that is told when its context or scope closes, after `@PreDestroy`. */
export interface DisposableBean {
  destroy(): void | Promise<void>;
}

/** A bean that is given its own name before it is initialised. */
export interface BeanNameAware {
  setBeanName(name: string): void;
}

/** A bean that is given its context, for lookups alone, before it is initialised. */
export interface BeanFactoryAware {
  setBeanFactory(factory: BeanFactory): void;
}

/** A bean that is given its context before it is initialised. */
export interface ApplicationContextAware {
  setApplicationContext(context: ApplicationContext): void;
}

/** Sees other beans as they are made. A hook's result replaces the bean, unless it is `null` or `undefined`. */
export interface BeanPostProcessor {
  postProcessBeforeInitialization?(bean: unknown, name: string): unknown;
  postProcessAfterInitialization?(bean: unknown, name: string): unknown;
}

/** The context's properties and profiles. */
export interface Environment {
  /** A property's value, with its placeholders resolved. */
  get(key: string): string | undefined;
  /** Replaces the `${key}` and `${key:default}` placeholders in a text. */
  resolve(text: string): string;
  /** The active profiles. */
  readonly profiles: readonly string[];
}

/** Sends events to `@EventListener` methods. */
export interface EventPublisher {
  /** Calls the listeners in `@Order`, awaiting each. Rejects with the first error that one throws. */
  publish(event: object): Promise<void>;
}
