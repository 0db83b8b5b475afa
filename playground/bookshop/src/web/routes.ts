import { annotation, type AnnotatedMethod } from "hairspring";

/** Makes a method answer a request. Its result is sent as JSON, with `status` or else 200. */
export const Route = annotation<{ method: "GET" | "POST"; path: string; status?: number }>();

/** The build finds each such method, and checks that it can be called like this. */
export type RouteMethod = AnnotatedMethod<typeof Route, () => Promise<unknown>>;
