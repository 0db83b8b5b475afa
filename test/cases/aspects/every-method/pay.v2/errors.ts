export class Declined extends Error {}
