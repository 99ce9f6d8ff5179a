interface Named extends Comparable<String> {}

interface Test extends Named, Comparable<Integer> {} // error: conflicting-parameterizations
