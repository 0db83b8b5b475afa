export class Teacher {
  name = "";
}
export class School {
  names: string[] = [];
  ports: number[] = [];
  unique = new Set<number>();
  staff = new Map<string, Teacher>();
  byRole: Record<string, Teacher> = {};
  settings: Record<string, string> = {};
  url = "";
  size = 0;
}
