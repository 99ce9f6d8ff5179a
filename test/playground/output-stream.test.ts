import { expect, test } from "vitest";
import { OutputStream } from "../../playground/worker/output-stream.js";

function capture() {
  const texts: string[] = [];
  const stream = new OutputStream("stdout", (reply) => reply.kind === "output" && texts.push(reply.text));
  return { texts, stream };
}

test("joins a character that is split between writes", () => {
  const { texts, stream } = capture();
  for (const byte of Buffer.from("é🌙")) stream.write(Uint8Array.of(byte));
  expect(texts).toEqual(["é", "🌙"]);
});

test("cuts an endless line once", () => {
  const { texts, stream } = capture();
  const byte = Buffer.from("x");
  for (let i = 0; i < 250_000; i++) stream.write(byte);
  expect(texts.join("")).toBe(`${"x".repeat(200_000)}\nThe rest of stdout is not shown.\n`);
});

test("cuts only what is past the last line allowed", () => {
  const { texts, stream } = capture();
  stream.write(Buffer.from("x\n".repeat(5000)));
  expect(texts).toHaveLength(1);
  stream.write(Buffer.from("y\n"));
  expect(texts.slice(1)).toEqual(["\nThe rest of stdout is not shown.\n"]);
});
