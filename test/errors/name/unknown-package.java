import game.missing.*; // error: unknown-package

class Test {}
