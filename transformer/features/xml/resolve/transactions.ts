// `tx:annotation-driven` and `tx:advice`.
import type { Draft } from "../../../resolve/draft.js";
import type { PointcutSource } from "../../aspects/index.js";
import { addTransactionRules, enableTransactions, type DeclaredDefinition } from "../../transactions/index.js";
import type { XmlElement } from "../model.js";
import { childrenOf, flagOf, itemsOf, numberOf, wordOf } from "../read/attributes.js";
import { lastName } from "./classes.js";

/** Spring's default is the bean called transactionManager; where there is none, the type decides. */
function managerOf(draft: Draft, element: XmlElement): string | undefined {
  const usual = "transactionManager";
  return wordOf(element, "transaction-manager")?.text ?? (draft.named(usual).length > 0 ? usual : undefined);
}

const ANY_JAVA_ERROR = /^(java\.lang\.)?(Throwable|Exception|RuntimeException)$/;

function definitionOf({ project, report }: Draft, method: XmlElement): DeclaredDefinition {
  const timeout = numberOf(method, "timeout", report);
  const isOwn = (name: string): boolean => [...project.typesByName.keys()].some((own) => lastName(own) === name);
  const errors = (name: string): string[] | undefined =>
    wordOf(method, name) &&
    itemsOf(method, name).map(({ text }) => (ANY_JAVA_ERROR.test(text) && !isOwn(text) ? "Error" : text));
  const options = {
    propagation: wordOf(method, "propagation")?.text,
    isolation: wordOf(method, "isolation")?.text,
    readOnly: flagOf(method, "read-only"),
    timeoutSeconds: timeout === -1 ? undefined : timeout,
    rollbackFor: errors("rollback-for"),
    noRollbackFor: errors("no-rollback-for"),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

export function enableFrom(draft: Draft, element: XmlElement): void {
  const order = numberOf(element, "order", draft.report);
  enableTransactions(draft, { manager: managerOf(draft, element), order, location: element.location });
}

export function addRulesFrom(
  draft: Draft,
  advice: XmlElement,
  pointcut: PointcutSource,
  order: number | undefined,
): void {
  const { location } = advice;
  const written = childrenOf(advice, "tx:attributes").flatMap((attributes) => childrenOf(attributes, "tx:method"));
  const methods = written.map((method) => ({
    pattern: wordOf(method, "name")!.text,
    definition: definitionOf(draft, method),
    location: method.location,
  }));
  if (methods.length === 0) {
    const remedy = 'Add <tx:attributes><tx:method name="*"/></tx:attributes>, or use <tx:annotation-driven/>.';
    return draft.report("invalid-xml", location, "<tx:advice> has no method rules.", { remedy });
  }
  const label = `<tx:advice id="${wordOf(advice, "id")!.text}">`;
  addTransactionRules(draft, { pointcut, manager: managerOf(draft, advice), order, label, location, methods });
}
