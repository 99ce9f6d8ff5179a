class Test {
}
} // error: unexpected-token
