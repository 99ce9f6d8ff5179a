// One test file, so that the suites share a build of the package and a warm compiler.
import { describe } from "vitest";
import "./support.js";

describe("init", async () => void (await import("./init.suite.js")));
describe("projects", async () => void (await import("./project.suite.js")));
describe("LÖVE", async () => void (await import("./love.suite.js")));
describe("Luanti", async () => void (await import("./luanti.suite.js")));
describe("Roblox", async () => void (await import("./roblox.suite.js")));
describe("Defold", async () => void (await import("./defold.suite.js")));
describe("moonbean dev", async () => void (await import("./dev.suite.js")));
describe("docs", async () => void (await import("./docs.suite.js")));
