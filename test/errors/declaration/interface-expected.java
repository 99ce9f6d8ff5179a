class Test implements Object {} // error: interface-expected
