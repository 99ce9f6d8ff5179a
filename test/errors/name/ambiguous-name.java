interface Left {
    int SIZE = 1;
}

interface Right {
    int SIZE = 2;
}

class Test implements Left, Right {
    int size = SIZE; // error: ambiguous-name
}
