import { annotation } from "hairspring";

export type Rule = { allow(user: string): boolean };
export const Guarded = annotation<Rule>();
export const admins = new Set(["ann"]);
export const only = (name: string) => (user: string) => user === name;

const shared = { rules: [{ allow: (user: string) => user.startsWith("b") }] };
export const ByConstant = Guarded(shared.rules[0]);
export const Nobody = Guarded({ allow: () => false });
export const Composed = annotation(Guarded({ allow: (user) => !admins.has(user) }));
