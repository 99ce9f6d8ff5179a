class Test extends String {} // error: final-supertype
