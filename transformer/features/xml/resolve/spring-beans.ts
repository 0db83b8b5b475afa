// Spring's beans that set up the context: its placeholder configurers and message sources.
import { didYouMean } from "../../../diagnostics/near.js";
import type { Draft } from "../../../resolve/draft.js";
import { declareBundles } from "../../messages/index.js";
import { addSource } from "../../properties/index.js";
import type { XmlBean, XmlText, XmlValue } from "../model.js";

/** The properties of one such bean, which the build needs as texts. */
interface Settings {
  texts(...names: string[]): XmlText[];
  text(name: string): string | undefined;
}

interface SpringBean {
  readonly classes: RegExp;
  /** Each property that it takes, with the only value that it may have, if there is one. */
  readonly properties: Readonly<Record<string, string | null>>;
  apply(draft: Draft, settings: Settings, xml: XmlBean): void;
}

const CONFIGURER: SpringBean = {
  classes:
    /^org\.springframework\.(beans\.factory\.config\.Property|context\.support\.PropertySources)PlaceholderConfigurer$/,
  properties: {
    location: null,
    locations: null,
    fileEncoding: null,
    ignoreResourceNotFound: null,
    ignoreUnresolvablePlaceholders: null,
  },
  apply(draft, { text, texts }) {
    const [optional, encoding] = [text("ignoreResourceNotFound") === "true", text("fileEncoding")];
    for (const each of texts("location", "locations"))
      addSource(draft, { location: each.text, optional, encoding, at: each.location });
  },
};

const MESSAGE_SOURCE: SpringBean = {
  classes: /^org\.springframework\.context\.support\.(Reloadable)?ResourceBundleMessageSource$/,
  properties: {
    basename: null,
    basenames: null,
    defaultEncoding: null,
    defaultLocale: null,
    cacheSeconds: null,
    fallbackToSystemLocale: "false",
    useCodeAsDefaultMessage: "false",
  },
  apply(draft, { text, texts }, { class: name, names, location }) {
    // A resource bundle's name is like a class's, and that of a reloadable one is a location.
    const isLocation = (basename: string): boolean => name!.text.includes("Reloadable") || /[:/]/.test(basename);
    const basenames = texts("basename", "basenames").map(({ text }) =>
      isLocation(text) ? text : `classpath:${text.replaceAll(".", "/")}`,
    );
    if (basenames.length === 0) {
      return draft.report("invalid-xml", location, "This message source names no bundle.", {
        remedy: "Set its basename.",
      });
    }
    // Embedded files cannot change, and Spring's -1 means for ever.
    const seconds = basenames.some((each) => each.startsWith("file:")) ? text("cacheSeconds") : undefined;
    const cacheSeconds = seconds === undefined || seconds === "-1" ? undefined : Number(seconds);
    const [encoding, defaultLocale] = [text("defaultEncoding"), text("defaultLocale")];
    declareBundles(
      draft,
      { basenames, encoding, defaultLocale, cacheSeconds, location },
      names.map(({ text }) => text),
    );
  },
};

function textsIn(draft: Draft, value: XmlValue): XmlText[] {
  if ("elements" in value) return value.elements.flatMap((element) => textsIn(draft, element));
  if (value.kind === "text") {
    const items = value.text.split(",").map((item) => item.trim());
    return items.filter(Boolean).map((text) => ({ text, location: value.location }));
  }
  draft.report("invalid-value", value.location, "The build reads this value, so it must be a text.", {
    remedy: "Write a value, or a <list> of values.",
  });
  return [];
}

function settingsOf(draft: Draft, xml: XmlBean, { properties }: SpringBean): Settings {
  const known = Object.keys(properties);
  const given = new Map<string, XmlText[]>();
  for (const { name, value } of xml.properties) {
    const texts = known.includes(name.text) ? textsIn(draft, value) : undefined;
    const only = texts && properties[name.text];
    if (texts && (!only || texts[0]?.text === only)) given.set(name.text, texts);
    else {
      const remedy = only
        ? `It is always ${only}: remove it.`
        : (didYouMean(name.text, known) ?? `This bean takes ${known.join(", ")}.`);
      draft.report(
        "unsupported-xml",
        name.location,
        `The property ${name.text} is not supported${only ? " with this value" : ""}.`,
        { remedy },
      );
    }
  }
  return {
    texts: (...names) => names.flatMap((name) => given.get(name) ?? []),
    text: (name) => given.get(name)?.[0]?.text,
  };
}

/** Gives a function that acts on a `<bean>` of one of these classes, and tells whether it was one. */
export function springBeansOf(draft: Draft): (xml: XmlBean) => boolean {
  let source: XmlBean | undefined;
  return (xml) => {
    const kind = [CONFIGURER, MESSAGE_SOURCE].find(({ classes }) => classes.test(xml.class?.text ?? ""));
    if (!kind || xml.parent || xml.abstract || xml.factoryMethod || xml.arguments.length > 0) return false;
    if (kind === MESSAGE_SOURCE && (source ??= xml) !== xml) {
      draft.report("unsupported-xml", xml.location, "A context has one message source, and this is its second.", {
        notes: [{ label: "first given", text: "<bean>", location: source.location }],
        remedy: "List all the bundles in the basenames of one.",
      });
    }
    kind.apply(draft, settingsOf(draft, xml, kind), xml);
    return true;
  };
}
