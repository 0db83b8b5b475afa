export class Twice {}
