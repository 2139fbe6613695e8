export async function wrong(): Promise<number> {
  await null;
  return "text";
}
