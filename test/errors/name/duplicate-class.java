class Test {}

class Test {} // error: duplicate-class
