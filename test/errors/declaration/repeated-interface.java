class Test implements Cloneable, Cloneable {} // error: repeated-interface
