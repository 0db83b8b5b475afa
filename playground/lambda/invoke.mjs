// Calls the bundle as Lambda does, once for each query: node invoke.mjs "kilograms=2&abroad=true"
import { handler } from "./dist/index.mjs";

for (const [index, query] of process.argv.slice(2).entries()) {
  const event = { queryStringParameters: Object.fromEntries(new URLSearchParams(query)) };
  console.log(await handler(event, { awsRequestId: `local-${index + 1}` }));
}
