import { runOnFengari } from "../fengari/run-in-thread.js";
import { jobsReportingTo } from "./jobs.js";
import { sendProgress, serve } from "./thread.js";

serve({ ...jobsReportingTo(sendProgress), runOnFengari });
