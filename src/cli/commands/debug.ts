import { UsageError } from "../../diagnostics/usage-error.js";
import { type Command, exitStatus } from "../command.js";

export const debugCommand: Command = {
  name: "debug",
  summary: "be an editor's debugger",
  synopsis: "",
  details:
    "Speaks the Debug Adapter Protocol on standard input and output. An editor starts it, and names the project\n" +
    'as "cwd" in its launch request.',
  flags: [],

  async execute({ operands }) {
    if (operands.length > 0) throw new UsageError("debug takes no inputs", 'the editor names the project as "cwd"');
    const { serveEditor } = await import("../debug/adapter.js");
    await serveEditor();
    return exitStatus.done;
  },
};
