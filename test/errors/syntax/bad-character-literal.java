class Test {
    char none = ''; // error: bad-character-literal
    char many = 'ab'; // error: bad-character-literal
    char open = 'a; // error: bad-character-literal
}
