require("program")
