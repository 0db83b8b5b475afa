export class Declined extends Error {}
export class Expired extends Error {}
class Unexported extends Error {}
export const unexported = new Unexported();
