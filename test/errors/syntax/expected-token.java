class Test {
    void run(int count) {
        int first = 1 // error: expected-token
        int second = 2 // error: expected-token
        run(first + second; // error: expected-token
        int third = 3;
        int fourth = 4;
        int fifth = 5;
        int sixth = 6;
        int seventh = 7;
        int eighth = 8;
        count = ; // error: expected-token
    }
}
