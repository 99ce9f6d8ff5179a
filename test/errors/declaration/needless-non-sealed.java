non-sealed class Test {} // error: needless-non-sealed
