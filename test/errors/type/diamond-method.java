class Test {
    Comparable<String> order = new Comparable<>() {
        public int compareTo(String other) {
            return 0;
        }

        void extra() {} // error: diamond-method
    };
}
