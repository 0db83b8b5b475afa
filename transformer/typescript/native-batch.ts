import type * as native from "typescript-native/sync";

/** A batch is passed as arguments, of which the stack holds only so many. */
const BATCH_SIZE = 5000;

/** Asks one question about each item, in as few round trips as it can. */
export function askEach<Item, Answer>(
  api: native.API,
  items: readonly Item[],
  question: (item: Item) => native.APIRequestGenerator<Answer>,
): Answer[] {
  const answers: Answer[] = [];
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    answers.push(...(api.batch(...items.slice(start, start + BATCH_SIZE).map(question)) as Answer[]));
  }
  return answers;
}
