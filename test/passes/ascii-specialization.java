class Test {
    static int sum(String text, int n) {
        int sum = 0;
        for (int i = 0; i < n; i++) sum += text.charAt(i);
        return sum;
    }

    static int keepsChangingString(String[] texts) {
        int sum = 0;
        for (String text : texts) sum += text.charAt(0);
        return sum;
    }

    static char keepsCodeOutsideLoops(String text) {
        return text.charAt(0);
    }
}
