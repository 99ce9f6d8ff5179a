@lua.Extern
class Part {
}

class Test extends Part { // error: mixed-hierarchy
}
