// The parts of a function URL's event and of Lambda's context that are used here. @types/aws-lambda has the rest.

export interface HttpEvent {
  queryStringParameters?: Record<string, string | undefined>;
}

export interface LambdaContext {
  awsRequestId: string;
}

export interface HttpResult {
  statusCode: number;
  headers: Record<string, string>;
  body: string;
}
