@interface Test {
    Object value(); // error: bad-element-declaration
}
