import { expect, test } from "vitest";
import { IndentingWriter } from "../../src/lua/text/indenting-writer.js";

test("p writes and pln ends the line", () => {
  expect(new IndentingWriter().p("a").p("b").pln("c").pln().p("d").toString()).toBe("abc\n\nd");
});

test("plnI, pOlnI and pOln shape a statement", () => {
  const out = new IndentingWriter().plnI("if a then").pln("b()").pOlnI("else").pln("c()").pOln("end");
  expect(out.toString()).toBe("if a then\n    b()\nelse\n    c()\nend\n");
});

test("pO indents out before it writes", () => {
  expect(new IndentingWriter(2).pI().pI().pln("a").pO("b").pln("c").pO().p("d").toString()).toBe("    a\n  bc\nd");
});

test("a change of indent within a line takes effect on the next", () => {
  expect(new IndentingWriter().p("a").pI().pln("b").p("c").toString()).toBe("ab\n    c");
});

test("blank lines stay empty", () => {
  expect(new IndentingWriter().pI().pln().p("").pln("").pln("a\n\nb").toString()).toBe("\n\n    a\n\n    b\n");
});

test("each full run of tabSize spaces in the indent becomes a tab", () => {
  const out = new IndentingWriter(4, 8).plnI("a").plnI("b").plnI("c").pln("d        e");
  expect(out.toString()).toBe("a\n    b\n\tc\n\t    d        e\n");
});

test("line and column are those of the next character", () => {
  const out = new IndentingWriter();
  expect([out.line, out.column]).toEqual([1, 1]);
  out.plnI("a");
  expect([out.line, out.column]).toEqual([2, 5]);
  out.p("b\ncd");
  expect([out.line, out.column]).toEqual([3, 7]);
});

test("rejects an indent past the margin and senseless sizes", () => {
  expect(() => new IndentingWriter().pO()).toThrow(RangeError);
  expect(() => new IndentingWriter(-1)).toThrow(RangeError);
  expect(() => new IndentingWriter(1.5)).toThrow(RangeError);
  expect(() => new IndentingWriter(4, 0)).toThrow(RangeError);
});
