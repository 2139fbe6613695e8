export const first = <T>(items: T[]): T => items[0];
