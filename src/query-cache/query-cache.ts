import type { IrFunction } from "../ir/entities.js";

/** All that a step may ask about the rest of the program. An answer is compared by identity, or a list by its items. */
export type Facts<Questions> = {
  readonly [Name in keyof Questions]: (first: never, second: never, third: never) => unknown;
};

type Question = (first: unknown, second: unknown, third: unknown) => unknown;

interface Note {
  /** The name of one of the step's facts, or a reader of a function or a class. */
  readonly question: string | Question;
  readonly first: unknown;
  readonly second: unknown;
  readonly third: unknown;
  readonly answer: unknown;
}

interface Outcome {
  readonly result: unknown;
  readonly notes: readonly Note[];
}

/** The notes of one step on one function, each once. */
class Notebook {
  readonly notes: Note[] = [];
  private readonly byFirst = new Map<unknown, Note[]>();

  add(note: Note): void {
    const related = this.byFirst.get(note.first);
    for (let index = (related?.length ?? 0) - 1; related && index >= 0; index--) {
      const { question, second, third } = related[index];
      if (second === note.second && question === note.question && third === note.third) return;
    }
    if (related) related.push(note);
    else this.byFirst.set(note.first, [note]);
    this.notes.push(note);
  }
}

/**
 * Spares the next build of a program the work whose inputs have not changed. While a step works on a function, all
 * that it learns is noted. Its result holds for as long as the same questions get the same answers.
 */
export class Reuse {
  private readonly steps = new Map<string, Map<IrFunction, Outcome>>();
  private work: Notebook | undefined;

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
      const outcome = known && stillHold(known.notes, questions) ? known : this.noted(work, one, noting);
      outcomes.set(one, outcome);
      return outcome.result as Result;
    };
  }

  /** For a change that no question covers. */
  forget(): void {
    this.steps.clear();
  }

  /** Tells the step that is at work, if one is, what it has read of a function or a class. */
  noteRead<First, Second, Answer>(
    answer: Answer,
    read: (first: First, second: Second) => Answer,
    first: First,
    second?: Second,
  ): void {
    this.work?.add({ question: read as Question, first, second, third: undefined, answer });
  }

  private noted<Questions>(
    work: (one: IrFunction, facts: Questions) => unknown,
    one: IrFunction,
    facts: Questions,
  ): Outcome {
    const { notes } = (this.work = new Notebook());
    const result = work(one, facts);
    this.work = undefined;
    return { result, notes };
  }

  private noting(questions: Record<string, Question>): Record<string, Question> {
    const noted =
      (question: string, ask: Question): Question =>
      (first, second, third) => {
        // The answer stands for whatever it is worked out from.
        const { work } = this;
        this.work = undefined;
        const answer = ask(first, second, third);
        this.work = work;
        work?.add({ question, first, second, third, answer });
        return answer;
      };
    return Object.fromEntries(Object.entries(questions).map(([name, ask]) => [name, noted(name, ask)]));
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
  for (const { question, first, second, third, answer } of notes) {
    const now = (typeof question === "string" ? questions[question] : question)(first, second, third);
    if (now !== answer && !areSameLists(now, answer)) return false;
  }
  return true;
}

function areSameLists(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, index) => item === b[index]);
}
