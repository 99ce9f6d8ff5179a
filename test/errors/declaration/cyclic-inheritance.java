class Test extends Test {} // error: cyclic-inheritance
