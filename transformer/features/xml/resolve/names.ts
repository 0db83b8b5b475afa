// The names that the files of one context give, to abstract beans too.
import type { Report } from "../../../diagnostics/diagnostic.js";
import type { XmlBean, XmlCollection, XmlText } from "../model.js";

export type Declared = XmlBean | XmlCollection;

export class Names {
  readonly #given = new Map<string, XmlText>();
  readonly #declared = new Map<string, Declared>();
  readonly #aliases = new Map<string, XmlText>();
  readonly #unnamed = new Map<string, number>();

  constructor(readonly report: Report) {}

  #claim(name: XmlText): boolean {
    const earlier = this.#given.get(name.text);
    if (!earlier) return !!this.#given.set(name.text, name);
    this.report("duplicate-name", name.location, `Two beans are named ${JSON.stringify(name.text)}.`, {
      notes: [{ label: "first given", text: name.text, location: earlier.location }],
      remedy: 'Rename one of them, or keep them apart with <beans profile="...">.',
    });
    return false;
  }

  /** Whether all its names were free. */
  declare(declared: Declared): boolean {
    const free = declared.names.filter((name) => this.#claim(name));
    for (const { text } of free) this.#declared.set(text, declared);
    return free.length === declared.names.length;
  }

  /** Whether the alias is new. */
  alias(name: XmlText, alias: XmlText): boolean {
    const target = this.follow(name.text);
    const isRepeated = this.follow(alias.text) === target;
    if (isRepeated && alias.text === target && name.text !== target) {
      const remedy = "Let one of them name a bean.";
      this.report("invalid-xml", alias.location, `The aliases ${name.text} and ${target} stand for each other.`, {
        remedy,
      });
    }
    if (isRepeated || !this.#claim(alias)) return false;
    return !!this.#aliases.set(alias.text, { ...name, text: target });
  }

  /** The name that an alias stands for, in the end. */
  follow(name: string): string {
    for (let next; (next = this.#aliases.get(name));) name = next.text;
    return this.#declared.get(name)?.names[0]!.text ?? name;
  }

  find(name: string): Declared | undefined {
    return this.#declared.get(this.follow(name));
  }

  all(): Iterable<string> {
    return this.#given.keys();
  }

  /** Spring's name for a bean that has none: `shop.Cart#0`. */
  generate(stem: string): string {
    const count = this.#unnamed.get(stem) ?? 0;
    this.#unnamed.set(stem, count + 1);
    return `${stem}#${count}`;
  }
}
