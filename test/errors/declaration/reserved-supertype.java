abstract class Test extends Record {} // error: reserved-supertype
