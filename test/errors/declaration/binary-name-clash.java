class Example {
    class Part {
    }
}

class Example$Part { // error: binary-name-clash
}
