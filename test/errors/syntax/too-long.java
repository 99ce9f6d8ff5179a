class Test {
    static final String S0 = "0123456789abcdef";
    static final String S1 = S0 + S0 + S0 + S0 + S0 + S0 + S0 + S0;
    static final String S2 = S1 + S1 + S1 + S1 + S1 + S1 + S1 + S1;
    static final String S3 = S2 + S2 + S2 + S2 + S2 + S2 + S2 + S2;
    static final String S4 = S3 + S3 + S3 + S3 + S3 + S3 + S3 + S3;
    static final String S5 = S4 + S4 + S4 + S4 + S4 + S4 + S4 + S4;
    static final String S6 = S5 + S5 + S5 + S5 + S5 + S5 + S5 + S5;
    static final String S7 = S6 + S6 + S6 + S6 + S6 + S6 + S6 + S6; // error: too-long
}
