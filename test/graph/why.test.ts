import { test } from "uvu";
import * as assert from "uvu/assert";
import { describeGraph } from "../../transformer/graph/describe/graph.js";
import { plainMethods } from "../../transformer/graph/describe/plain-methods.js";
import { noSuchSubject } from "../../transformer/graph/search.js";
import { render } from "../../transformer/graph/terminal.js";
import { whyLines } from "../../transformer/graph/why.js";
import { compilersInUse, withSession } from "../support/compilers.js";
import { writeProject, type Files } from "../support/scratch.js";
import { broken, shop } from "./support.js";

function requireAnswers(files: Files, answers: Record<string, RegExp>) {
  withSession(compilersInUse[0], writeProject(files), (session) => {
    const graph = describeGraph(session.compilation(), session.directory);
    for (const [subject, answer] of Object.entries(answers)) {
      const lines = whyLines(graph, subject, plainMethods(session.compilation(), graph));
      const text = render(lines, (_style, plain) => plain) || noSuchSubject(graph, subject);
      assert.match(text, answer, `why ${subject}:\n${text}`);
    }
  });
}

test("a bean's phase and conditions are shown, and the order in which a point tries its beans", () => {
  const source = `import { Component, ConditionalOnProperty, Fallback, createContext, type SmartLifecycle } from "hairspring";
    interface Mailer {}
    @Component @Fallback class Outbox implements Mailer {}
    @Component @ConditionalOnProperty("mail", { havingValue: "smtp" })
    class Smtp implements Mailer, SmartLifecycle { phase = 2 * 5; start() {} stop() {} }
    @Component class Signup implements SmartLifecycle { phase = Date.now(); constructor(mailer: Mailer) {} start() {} stop() {} }
    await createContext();`;
  requireAnswers(
    { "main.ts": source },
    {
      smtp: /^smtp: Smtp \(component, singleton, phase 10, if mail = "smtp"\)/m,
      signup: /phase set at start[^]*gets smtp, outbox: the first of them that exists/,
    },
  );
});

test("every kind of layer is shown in its order, with what it does", () => {
  const source = `import { Bean, Configuration, Order, Service, createContext } from "hairspring";
    import { Aspect, Before } from "hairspring/aop";
    import { CacheEvict, CachePut, Cacheable } from "hairspring/cache";
    import { ConcurrencyLimit, Retryable } from "hairspring/resilience";
    import { Async } from "hairspring/schedule";
    import { DriverTransactionManager, Transactional } from "hairspring/tx";
    import { Validated, type Checked } from "hairspring/validation";
    @Configuration class Config { @Bean manager() { return new DriverTransactionManager(undefined!); } }
    @Aspect @Order(-1000) class Log { @Before("within(Shop)") enter() {} }
    @Service @Validated class Shop {
      @CachePut("sold") @CacheEvict("stock") @Transactional @Retryable @ConcurrencyLimit(2) @Async async buy(id: number) {}
      @Transactional @Cacheable("stock") async count(id: Checked<number, { min: 1 }>) {}
    }
    await createContext();`;
  const inOrder = (...labels: string[]) => new RegExp(labels.join(".*\\n.*"));
  requireAnswers(
    { "main.ts": source },
    {
      "Shop.buy": inOrder(
        "@Async",
        "@ConcurrencyLimit.2. +waits",
        "@Retryable +begins a try",
        "@Before",
        "@Transactional",
        "@CacheEvict",
        "@CachePut",
        "the method",
        '"sold". +stores',
        '"stock". +evicts',
        "commits",
        "tries again",
      ),
      "Shop.count": inOrder(
        "@Before",
        "checks the arguments",
        '@Cacheable."stock". +answers',
        "@Transactional",
        "the method",
      ),
    },
  );
});

test("a subject is a name, a class, an injected type or a method", () => {
  requireAnswers(shop, {
    OrderController: /chosen for\n +get\(OrderController\)/,
    Gateway: /^cardGateway: [^]*^invoiceGateway: /m,
    invoiceGateway:
      /@ComponentScan on Shop +src\/main\.ts:5\n[^]*passed over for\n.*\n +gets cardGateway: .*@Primary\n +not +invoiceGateway: /,
    database: /It makes\n +pool: Pool .*\n +transactions: /,
    audit: /It runs around\n +checkout\.buy +@Around Audit\.time/,
    "checkout.buy()": /5\. +@Transactional +commits or rolls back/,
    FakeGateway: /left out: its profile is not active/,
    reports: /left out: .*nothing asks for it/,
    "Catalogue.list": /Nothing runs around catalogue\.list: no pointcut/,
    "Checkout.describe": /a static method/,
    "Audit.enter": /aspects are not advised/,
    "Checkout.buys": /^Checkout has no method "buys"\. Did you mean "buy"\?/,
    "Chekout.buy": /^No context has a bean .* Did you mean "checkout"/,
  });
});

test("on a broken graph it gives the bean's errors", () => {
  requireAnswers(broken, {
    signup: /gets nothing[^]*error \[missing-bean\][^]*error \[ambiguous-bean\]/,
    Mailer: /Signup\(mailer\)[^]*error \[missing-bean\]/,
    disk: /passed over for\n +Signup\(store\)/,
  });
});

test("a bean that ties with another is given the error", () => {
  const source = `import { Service, createContext } from "hairspring";
    interface Pay {}
    @Service class Card implements Pay {}
    @Service class Cash implements Pay {}
    @Service class Till { constructor(readonly pay: Pay) {} }
    await createContext();`;
  requireAnswers({ "main.ts": source }, { cash: /passed over for[^]*\[ambiguous-bean\]/ });
});

test("validation, and advice that a subclass inherits", () => {
  const main = `import { Service, createContext } from "hairspring";
    import { AfterThrowing, Aspect } from "hairspring/aop";
    import { Validated, type Checked } from "hairspring/validation";
    class Base { save(count: Checked<number, { min: 1 }>) {} }
    @Service @Validated class Orders extends Base {}
    @Aspect class Alarm { @AfterThrowing("execution(* save(..))") ring() {} }
    await createContext();`;
  const order =
    /1\. .*checks the arguments.*\n +2\. +Base\.save\(\).*\n +3\. +@AfterThrowing Alarm\.ring +if it threw.*\n$/;
  requireAnswers({ "main.ts": main }, { "Base.save": order, "Orders.save": order });
});

test.run();
