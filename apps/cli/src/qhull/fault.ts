/** Qhull's exit statuses. */
export const STATUS = { done: 0, input: 1, flat: 2, memory: 4, internal: 5 } as const;

/** Ends a program with a message and one of Qhull's exit statuses. */
export class Fault extends Error {
  readonly status: number;

  constructor(message: string, status: number = STATUS.input) {
    super(message);
    this.status = status;
  }
}
