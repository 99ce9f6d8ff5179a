import type { CompileReply, CompileRequest, RunReply } from "../messages.js";

/** How long a compilation that nobody wants any more may delay the next. Waiting keeps the compiler warm. */
const PATIENCE_MS = 4000;

/** A worker from a blob inherits the page's content security policy, which one from a file would not. */
function urlOf(script: string): string {
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
}

/** Compiles in a worker, and reports only on the latest request. */
export class Compiler {
  private readonly url = urlOf(COMPILER_SCRIPT);
  private worker: Worker | undefined;
  private isBusy = false;
  private waiting: CompileRequest | undefined;
  private patience: number | undefined;

  constructor(private readonly report: (reply: CompileReply) => void) {}

  compile(request: CompileRequest): void {
    if (!this.isBusy) {
      this.send(request);
      return;
    }
    this.waiting = request;
    this.patience ??= window.setTimeout(() => this.restart(), PATIENCE_MS);
  }

  stop(): void {
    this.takeWaiting();
    if (this.isBusy) this.restart();
  }

  private send(request: CompileRequest): void {
    this.worker ??= this.start();
    this.isBusy = true;
    this.worker.postMessage(request);
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = (event: MessageEvent<CompileReply>): void => {
      if (worker === this.worker) this.receive(event.data);
    };
    worker.onerror = (event): void => {
      if (worker !== this.worker) return;
      if (!this.waiting) this.report({ kind: "failed", reason: event.message });
      this.restart();
    };
    return worker;
  }

  private receive(reply: CompileReply): void {
    if (!this.waiting) this.report(reply);
    if (reply.kind !== "listing") this.sendNext();
  }

  private restart(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.sendNext();
  }

  private sendNext(): void {
    this.isBusy = false;
    const request = this.takeWaiting();
    if (request) this.send(request);
  }

  private takeWaiting(): CompileRequest | undefined {
    const request = this.waiting;
    window.clearTimeout(this.patience);
    this.waiting = this.patience = undefined;
    return request;
  }
}

/** Runs each script in a new worker, as ending the worker is the only way to stop a loop. */
export class Runner {
  private readonly url = urlOf(RUNNER_SCRIPT);
  private worker: Worker | undefined;

  constructor(private readonly report: (reply: RunReply) => void) {}

  run(script: string): void {
    this.stop();
    const worker = new Worker(this.url);
    const receive = (reply: RunReply): void => {
      if (worker !== this.worker) return;
      if (reply.kind === "exit") this.stop();
      this.report(reply);
    };
    worker.onmessage = (event: MessageEvent<RunReply>): void => receive(event.data);
    worker.onerror = (event): void => {
      receive({ kind: "output", stream: "stderr", text: event.message });
      receive({ kind: "exit", status: 1 });
    };
    worker.postMessage(script);
    this.worker = worker;
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
