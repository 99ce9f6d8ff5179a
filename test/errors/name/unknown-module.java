import module game.missing; // error: unknown-module

class Test {}
