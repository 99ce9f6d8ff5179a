import type { IrFunction } from "./ir/entities.js";
import { remembered } from "./remembered.js";

/** All that a step may ask about the rest of the program. An answer is compared by identity, or a list by its items. */
export type Facts<Questions> = { readonly [Name in keyof Questions]: (...subjects: never[]) => unknown };

type Question = (...subjects: unknown[]) => unknown;

interface Note {
  /** The name of one of the step's facts, or a reader of a function or a class. */
  readonly question: string | Question;
  readonly subjects: readonly unknown[];
  readonly answer: unknown;
}

interface Outcome {
  readonly result: unknown;
  readonly notes: readonly Note[];
}

/**
 * Spares the next build of a program the work whose inputs have not changed. While a step works on a function, all
 * that it learns is noted. Its result holds for as long as the same questions get the same answers.
 */
export class Reuse {
  private readonly steps = new Map<string, Map<IrFunction, Outcome>>();
  private work: { readonly notes: Note[]; readonly bySubject: Map<unknown, Note[]> } | undefined;

  /** Call it once in a build for each name. `work` must change nothing, except by asking. */
  step<Questions extends Facts<Questions>, Result>(
    name: string,
    facts: Questions,
    work: (one: IrFunction, facts: Questions) => Result,
  ): (one: IrFunction) => Result {
    const earlier = this.steps.get(name);
    const outcomes = new Map<IrFunction, Outcome>();
    this.steps.set(name, outcomes);
    const questions = facts as object as Record<string, Question>;
    const noting = this.noting(questions) as object as Questions;
    return (one) => {
      const known = earlier?.get(one);
      const outcome = known && stillHold(known.notes, questions) ? known : this.noted(() => work(one, noting));
      outcomes.set(one, outcome);
      return outcome.result as Result;
    };
  }

  /** For a change that no question covers. */
  forget(): void {
    this.steps.clear();
  }

  /** Tells the step that is at work, if one is, what it has read of a function or a class. */
  noteRead<Subjects extends readonly unknown[], Answer>(
    read: (...subjects: Subjects) => Answer,
    subjects: Subjects,
    answer: Answer,
  ): void {
    if (this.work) this.note({ question: read as unknown as Question, subjects, answer });
  }

  private noted(run: () => unknown): Outcome {
    const notes: Note[] = [];
    this.work = { notes, bySubject: new Map() };
    const result = run();
    this.work = undefined;
    return { result, notes };
  }

  private noting(questions: Record<string, Question>): Record<string, Question> {
    const ask = (question: string, subjects: unknown[]): unknown => {
      // The answer stands for whatever it is worked out from.
      const { work } = this;
      this.work = undefined;
      const answer = questions[question](...subjects);
      this.work = work;
      this.note({ question, subjects, answer });
      return answer;
    };
    return Object.fromEntries(Object.keys(questions).map((name) => [name, (...subjects) => ask(name, subjects)]));
  }

  private note(note: Note): void {
    if (!this.work) return;
    const related = remembered(this.work.bySubject, note.subjects[0], () => []);
    if (related.some(({ question, subjects }) => question === note.question && isSame(subjects, note.subjects))) return;
    related.push(note);
    this.work.notes.push(note);
  }
}

/** `Reuse.step`, for a program that may be built only once. */
export function reusing<Questions extends Facts<Questions>, Result>(
  reuse: Reuse | undefined,
  name: string,
  facts: Questions,
  work: (one: IrFunction, facts: Questions) => Result,
): (one: IrFunction) => Result {
  return reuse ? reuse.step(name, facts, work) : (one) => work(one, facts);
}

/**
 * It asks in the first order and stops at a change, so it asks only what the step itself would. That matters, since
 * asking may hand out a name.
 */
function stillHold(notes: readonly Note[], questions: Record<string, Question>): boolean {
  for (const { question, subjects, answer } of notes) {
    if (!isSame((typeof question === "string" ? questions[question] : question)(...subjects), answer)) return false;
  }
  return true;
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, index) => item === b[index]);
}
