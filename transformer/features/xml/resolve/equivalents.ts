// What to write in place of the classes of Spring and Java that bean files often name.

function fromSql(name: string): string {
  return (
    `Write class="hairspring/sql#${name}", with the DataSource as its <constructor-arg>, ` +
    'and add `import type {} from "hairspring/sql"` to one of the program\'s files.'
  );
}

/** By the end of the class's name. The first that matches counts. */
const EQUIVALENTS: readonly (readonly [RegExp, string])[] = [
  [/TransactionManager$/, fromSql("DataSourceTransactionManager")],
  [/JdbcTemplate$/, fromSql("SqlTemplate")],
  [/DataSource$/, "Return a DataSource from a `@Bean` method, with hairspring/sql/postgres, /mysql or /sqlite."],
  [/PlaceholderConfigurer$/, 'Write <context:property-placeholder location="..."/> instead of this bean.'],
  [/MessageSource$/, 'Put `@MessageBundles("./messages")`, from hairspring/i18n, on a configuration class instead.'],
  [/ValidatorFactoryBean$/, "Remove this bean: `validate` and `@Validated`, from hairspring/validation, need none."],
  [
    /(AnnotationBeanPostProcessor|ValidationPostProcessor|AutoProxyCreator)$/,
    "Remove this bean: annotations always apply.",
  ],
  [/\.(Properties|PropertiesFactoryBean)$/, "Write <util:properties> instead."],
  [/(List|\.ListFactoryBean)$/, "Write <util:list> instead."],
  [/(Set|\.SetFactoryBean)$/, "Write <util:set> instead."],
  [/(Map|\.MapFactoryBean)$/, "Write <util:map> instead."],
  [
    /^java\.(lang\.(String|Integer|Long|Double|Boolean))$/,
    'Write value="..." where it is needed: the text converts to the declared type.',
  ],
];

/** `undefined` for a name that is neither Spring's nor Java's. */
export function equivalentOf(name: string): string | undefined {
  if (!/^(org\.springframework|javax?|jakarta)\./.test(name)) return undefined;
  return (
    EQUIVALENTS.find(([pattern]) => pattern.test(name))?.[1] ??
    "The classes of Spring and Java are not available. Name a class of the program, or make the bean in a `@Bean` method."
  );
}
