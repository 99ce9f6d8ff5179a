class Test {
    void run() {
        int size = switch (1) {
            case 1 -> 1;
            default -> {
                return; // error: jump-out-of-switch
            }
        };
    }
}
