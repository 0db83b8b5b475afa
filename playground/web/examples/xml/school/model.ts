// Plain classes: they know nothing of Hairspring.
export class Teacher {
  constructor(
    readonly name: string,
    readonly room: number,
  ) {}
}

export class Course {
  title = "";
  topics: string[] = [];
  teacher!: Teacher;

  announce() {
    const { name, room } = this.teacher;
    console.log(`${this.title}, with ${name} in room ${room}`);
  }
}
