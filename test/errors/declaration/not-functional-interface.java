@FunctionalInterface // error: not-functional-interface
interface Test {}
