sealed interface Test {} // error: sealed-without-subclass
