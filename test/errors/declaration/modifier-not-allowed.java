private class Test {} // error: modifier-not-allowed
