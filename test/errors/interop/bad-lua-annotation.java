@lua.MultiReturn class Test { // error: bad-lua-annotation
}
