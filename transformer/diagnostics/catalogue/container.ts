import type { CatalogueEntry } from "../entry.js";

export const container = {
  "missing-bean": {
    number: 91001,
    severity: "error",
    meaning: "Nothing in the context matches an injection point or a lookup.",
    remedy: "Declare a bean of this type and bring it into the context, or make the point optional.",
  },
  "ambiguous-bean": {
    number: 91002,
    severity: "error",
    meaning: "Several beans match, and no rule picks one.",
    remedy: 'Mark one `@Primary`, ask for one with `Qualified<T, "name">`, or take them all as `T[]`.',
  },
  "circular-dependency": {
    number: 91003,
    severity: "error",
    meaning: "Beans need each other in a way that no order of creation satisfies.",
    remedy: "Inject one of them through a `Provider<T>`, or, between singletons, through an `@Autowired` field.",
  },
  "duplicate-name": {
    number: 91004,
    severity: "error",
    meaning: "Two beans were given the same name.",
    remedy: "Rename one of them, or keep them apart with `@Profile`.",
  },
  "scope-mismatch": {
    number: 91005,
    severity: "error",
    meaning: "A longer-lived bean holds a shorter-lived one.",
    remedy: "Inject a `Provider<T>` and call it each time the bean is needed.",
  },
  "async-in-sync": {
    number: 91006,
    severity: "error",
    meaning: "Something asynchronous is reached from a place that cannot wait for it.",
    remedy: "Use `createContext`, `getAsync` or `Provider<Promise<T>>`, or make the method `async`.",
  },
  "not-constant": {
    number: 91007,
    severity: "error",
    meaning: "A value that the compiler needs is only known at run time.",
    remedy: "Write a literal, a class, or a `const` or enum member that leads to one.",
  },
  "unresolved-type": {
    number: 91008,
    severity: "error",
    meaning: "An injection point or a bean has no type that can be matched.",
    remedy: "Write the type of a class, an interface or an alias.",
  },
  "misplaced-annotation": {
    number: 91009,
    severity: "error",
    meaning: "An annotation or a marking type stands where it means nothing.",
    remedy: "Move it to a place where it applies, or remove it.",
  },
  "invalid-annotation": {
    number: 91010,
    severity: "error",
    meaning: "An annotation's arguments, or its combination with another, make no sense.",
    remedy: "Correct the arguments, or remove one of the annotations.",
  },
  "invalid-bean": {
    number: 91011,
    severity: "error",
    meaning: "A class or method cannot be made into a bean as it is declared.",
    remedy: "Change the declaration, or make the bean in a `@Bean` method.",
  },
  "invalid-call": {
    number: 91012,
    severity: "error",
    meaning: "A call of Hairspring's is written in a form that cannot be compiled.",
    remedy: "Call the function directly, with its arguments written out.",
  },
  "unreachable-class": {
    number: 91013,
    severity: "error",
    meaning: "The wiring needs a class or constant that it has no way to name.",
    remedy: "Declare it at the top level of a module, or import it from its package somewhere in the program.",
  },
  "load-order": {
    number: 91014,
    severity: "error",
    meaning: "A context starts as its module loads, before something that it needs can have loaded.",
    remedy: "Move the call below the classes or into a function, and keep beans out of files that start a context.",
  },
  "import-cycle": {
    number: 91015,
    severity: "warning",
    meaning: "A bean's file imports the file that starts its context as it loads.",
    remedy: "Move what the bean's file imports into a file of its own.",
  },
  "thenable-bean": {
    number: 91016,
    severity: "error",
    meaning: "A bean with a `then` method would have to travel in a promise, which would unwrap it.",
    remedy: "Wrap it in an object, or make and fetch it synchronously.",
  },
  "bean-mismatch": {
    number: 91017,
    severity: "error",
    meaning: "A bean that was asked for by name, or supplied, does not fit the type that is wanted.",
    remedy: "Supply or name a bean of the wanted type.",
  },
  "unused-bean": {
    number: 91018,
    severity: "error",
    meaning: "A supplied bean replaces nothing and nothing uses it.",
    remedy: "Correct its name, or remove it.",
  },
  "scanned-test-bean": {
    number: 91051,
    severity: "warning",
    meaning: "A scan of the program finds a bean in a `__mocks__`, `__tests__` or `__fixtures__` folder.",
    remedy: 'Leave the folder out, as in `@ComponentScan({ exclude: ["__mocks__"] })`, or in tsconfig.json.',
  },
  "same-bean-method": {
    number: 91052,
    severity: "warning",
    meaning: "Two `@Bean` methods have one name and one type. Both beans exist, where Spring would keep only one.",
    remedy:
      "To replace a bean, override its method in a subclass, or use a profile or `beans`. To keep both, rename one.",
  },
  "unmanaged-call": {
    number: 91053,
    severity: "warning",
    meaning:
      "A call of a `@Bean` method makes an object that the context does not manage: it is on `super`, or it comes while the configuration is constructed and the bean is no singleton.",
    remedy: "Call it on `this`, from a getter or a `@PostConstruct` method.",
  },
  "unset-field": {
    number: 91054,
    severity: "warning",
    meaning: "A `@Bean` method reads an injected field whose value cannot be made until the method has returned.",
    remedy: "Inject the field as a `Provider<T>`, and call that later.",
  },
  "empty-scan": {
    number: 91019,
    severity: "error",
    meaning: "A scanned folder holds none of the program's files.",
    remedy:
      "Correct the path, which is relative to the file that holds the annotation, or add the folder to tsconfig.json.",
  },
  "possible-scope-mismatch": {
    number: 91310,
    severity: "warning",
    meaning: "A bean of a scope that the program opens holds one that ends with its transaction.",
    remedy: "Inject a `Provider<T>` and call it each time the bean is needed.",
  },
  "unopened-scope": {
    number: 91020,
    severity: "warning",
    meaning: "A bean has a scope that nothing in the program opens.",
    remedy: "Correct the scope's name, or open it with `openScope`.",
  },
  "hidden-annotation": {
    number: 91021,
    severity: "warning",
    meaning: "The build cannot tell the class of a factory's product, and one that it may have has annotations.",
    remedy: "Make the instance with `new` where the build can follow it, or list the classes in the return type.",
  },
  "unknown-profile": {
    number: 91022,
    severity: "warning",
    meaning: "An active profile is named by no `@Profile`, and is nearly one that is.",
    remedy: "Correct its name.",
  },
} satisfies Record<string, CatalogueEntry>;
